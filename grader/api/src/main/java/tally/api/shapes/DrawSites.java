package tally.api.shapes;

import java.lang.StackWalker.StackFrame;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which place in a maker's code a draw comes from.
 *
 * <p>Looking at the stack costs as much as a hundred draws. So once a loop has shown its order,
 * only one draw in {@link #LONGEST_GUESS} is looked at. Where that finds a guess wrong, the draws
 * since the last look are all looked at in later runs.
 */
final class DrawSites {
  private static final int GUESSES_TO_TRUST = 4;
  private static final int LONGEST_GUESS = 61;
  private static final int MOST_CALLERS = 4;
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final Map<Site, Series> series = new LinkedHashMap<>();
  private final BitSet unsure = new BitSet();
  private @Nullable Series previous;
  private @Nullable Series numbered;
  private int draws;
  private int lastLook = -1;
  private int rightGuesses;
  private int settled;
  private int singles;
  private int longer;

  /** A place in the code, with the calls that led to it. */
  private static final class Site {
    private final int part;
    private final List<String> methods = new ArrayList<>();
    private final List<Integer> instructions = new ArrayList<>();

    Site(int part) {
      this.part = part;
    }

    // A record's own would be linked at run time, which takes longer than all the shapes.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Site site
          && part == site.part
          && methods.equals(site.methods)
          && instructions.equals(site.instructions);
    }

    @Override
    public int hashCode() {
      return 31 * instructions.hashCode() + part;
    }
  }

  /** The series of the draw that is being made, whose range ends at {@code most}. */
  Series find(int part, long most) {
    int draw = draws++;
    Series guess = previous == null ? null : previous.next;
    boolean fits =
        guess != null && guess.part == part && (guess.hasVariedRange || guess.isNear(most));
    if (guess != null
        && fits
        && rightGuesses >= GUESSES_TO_TRUST
        && draw - lastLook < LONGEST_GUESS
        && !unsure.get(draw)) {
      previous = guess;
      return guess;
    }
    Series found =
        series.computeIfAbsent(
            STACK.walk(frames -> site(part, frames)), site -> new Series(part, most));
    if (found.equals(guess)) {
      rightGuesses++;
      found.hasVariedRange |= !found.isNear(most);
    } else {
      rightGuesses = 0;
      // Where the range gave the change away, the change was here.
      if (fits) {
        doubtGuessesBefore(draw);
      }
    }
    if (previous != null) {
      previous.next = found;
    }
    previous = found;
    lastLook = draw;
    return found;
  }

  /** The series that is known by this number alone. */
  Series numbered(int number, long most) {
    if (numbered == null || numbered.part != number) {
      numbered = series.computeIfAbsent(new Site(number), site -> new Series(number, most));
    }
    return numbered;
  }

  /** Ends a dry run. Returns whether it must be made again, to settle some guesses. */
  boolean rewindIfUnsure() {
    doubtTheEnd();
    if (unsure.cardinality() == settled) {
      return false;
    }
    settled = unsure.cardinality();
    series.clear();
    rewind();
    return true;
  }

  /** Ends the last dry run. */
  void keepCounts() {
    for (Series one : series.values()) {
      one.count = one.drawn;
      one.isSingle = one.count == 1;
      one.ordinal = one.isSingle ? singles++ : longer++;
      one.isShuffle = one.count > 2 && 4L * one.narrowed >= 3L * (one.count - 1);
    }
    rewind();
  }

  Census census() {
    return new Census(longer, singles);
  }

  int singles() {
    return singles;
  }

  /**
   * Ends a shaped run, and keeps its counts. Returns whether they differ from those that it went
   * by.
   *
   * @param mayOverrun whether to believe a series that drew far more often. Unless a single set its
   *     length, it was waiting for a new value, and would only wait longer
   */
  boolean recount(boolean mayOverrun) {
    boolean differs = false;
    for (Series one : series.values()) {
      boolean believed =
          one.drawn <= Draws.MOST_OVERRUN * (long) one.count || (mayOverrun && singles > 0);
      if (one.count > 1 && one.drawn > 0 && one.drawn != one.count && believed) {
        one.count = one.drawn;
        differs = true;
      }
    }
    doubtTheEnd();
    rewind();
    return differs;
  }

  /** A target or a rank is often drawn last, from the same range as the items. */
  private void doubtTheEnd() {
    if (draws > lastLook + 1) {
      unsure.set(draws - 1);
    }
  }

  private void doubtGuessesBefore(int draw) {
    if (draw > lastLook + 1) {
      unsure.set(lastLook + 1, draw + 1);
    }
  }

  private void rewind() {
    for (Series one : series.values()) {
      one.drawn = 0;
      one.next = null;
      one.shuffle = null;
    }
    previous = null;
    numbered = null;
    draws = 0;
    lastLook = -1;
    rightGuesses = 0;
  }

  /** The JDK's frames are left out, since they differ between its versions. */
  private static Site site(int part, Stream<StackFrame> stack) {
    Site site = new Site(part);
    Iterator<StackFrame> frames = stack.iterator();
    while (frames.hasNext() && site.methods.size() < MOST_CALLERS) {
      StackFrame frame = frames.next();
      Class<?> type = frame.getDeclaringClass();
      if (type == Shape.class) {
        break;
      } else if (type.getClassLoader() == null
          || type.getPackageName().equals(Shape.class.getPackageName())) {
        continue;
      }
      String method = frame.getMethodName();
      int recursion = site.methods.indexOf(method);
      if (recursion >= 0) {
        // A recursive maker's draws are one series, however each call was reached.
        site.methods.subList(recursion + 1, site.methods.size()).clear();
        site.instructions.subList(recursion + 1, site.instructions.size()).clear();
        break;
      }
      site.methods.add(method);
      site.instructions.add(frame.getByteCodeIndex());
    }
    return site;
  }
}
