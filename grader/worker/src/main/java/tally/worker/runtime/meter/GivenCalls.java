package tally.worker.runtime.meter;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Counts the calls that submitted code makes to chosen methods of given types. Calls from the check
 * itself, from other given code and from class initialisers do not count.
 */
public final class GivenCalls {
  /** The depth of the innermost running given method, which instrumented code restores. */
  public static int innermost;

  private static final Map<String, long[]> WATCHED = new HashMap<>();

  private GivenCalls() {}

  /**
   * Counts calls to these methods, each named like {@code UnionFind.union}, until the next {@link
   * Meter#start}.
   *
   * @throws IllegalArgumentException for a name that is no method of a given type
   */
  public static void watch(Collection<String> methods) {
    for (String method : methods) {
      Set<String> keys = Meter.program().given().methodKeys(method);
      if (keys.isEmpty()) {
        throw new IllegalArgumentException(
            "Calls to \""
                + method
                + "\" cannot be counted: no type in given/ has that method. Write it like"
                + " \"UnionFind.union\", or \"UnionFind.new\" for a constructor.");
      }
      keys.forEach(key -> WATCHED.putIfAbsent(key, new long[1]));
    }
  }

  /** The calls so far to a method that is being watched. */
  public static long count(String method) {
    long calls = 0;
    for (String key : Meter.program().given().methodKeys(method)) {
      calls += WATCHED.getOrDefault(key, new long[1])[0];
    }
    return calls;
  }

  /** Called as a given method begins. Returns the value of {@link #innermost} to restore. */
  public static int enter(String key) {
    int outer = innermost;
    innermost = Hooks.depth;
    if (outer < Hooks.depth - 1 && !WATCHED.isEmpty()) {
      countCall(key);
    }
    return outer;
  }

  private static void countCall(String key) {
    long[] calls = WATCHED.get(key);
    if (calls != null && !Initialisers.running()) {
      calls[0]++;
    }
  }

  static void reset() {
    innermost = 0;
    WATCHED.clear();
  }
}
