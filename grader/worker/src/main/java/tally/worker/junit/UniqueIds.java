package tally.worker.junit;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.platform.engine.UniqueId;

/** Compares and shortens JUnit's unique ids, which are paths from the engine down to a case. */
final class UniqueIds {
  /**
   * Ends the id of a unit whose methods run in Jupiter's default order, and not in source order.
   */
  static final String IN_JUNITS_ORDER = " in JUnit's order";

  /** Ends the id of a group of JUnit 4's cases, which is like one run of a parameterized class. */
  static final String SOME_CASES = "/[class-template-invocation:#0]";

  private static final Pattern PLAIN_TEST =
      Pattern.compile("\\[engine:junit-jupiter]/\\[class:[^/]+]/\\[method:[^/]+]");

  private UniqueIds() {}

  /**
   * The unit's tests in the order in which they run. Jupiter's default goes by a name's hash code.
   */
  static List<String> inOrderOf(String unit, List<String> ids) {
    return unit.endsWith(IN_JUNITS_ORDER)
        ? ids.stream().sorted(Comparator.comparingInt(id -> methodName(id).hashCode())).toList()
        : ids;
  }

  private static String methodName(String id) {
    return UniqueId.parse(id).getSegments().stream()
        .map(UniqueId.Segment::getValue)
        .filter(value -> value.endsWith(")"))
        .map(value -> value.substring(value.indexOf('#') + 1, value.indexOf('(')))
        .findFirst()
        .orElse("");
  }

  /** Whether this is one Jupiter test, with no cases, in a class that is not nested. */
  static boolean isPlainTest(String id) {
    return PLAIN_TEST.matcher(id).matches();
  }

  static boolean isWithin(String id, String ancestor) {
    return id.equals(ancestor) || id.startsWith(ancestor + "/");
  }

  /** The id of the outermost class around a test. */
  static String classOf(String id) {
    int end = id.indexOf('/', id.indexOf('/') + 1);
    return end < 0 ? id : id.substring(0, end);
  }

  /** The id as discovery gives it: a parameterized class adds a segment only when it runs. */
  static String asDiscovered(String id) {
    return id.replaceAll("/\\[class-template-invocation:#\\d+]", "");
  }
}
