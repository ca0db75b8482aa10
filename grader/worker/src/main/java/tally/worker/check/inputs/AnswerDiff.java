package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.api.Source;
import tally.worker.check.StructuralValues;

/**
 * Sets a wrong answer beside the right one. Each phrase reads on from a verb such as "returned".
 */
final class AnswerDiff {
  private static final int LONGEST_ANSWER = 400;
  private static final int LONGEST_AT_A_GLANCE = 60;
  private static final Pattern ARRAY_TYPE = Pattern.compile("new \\w+(\\[])+ (?=\\{)");
  private static final Pattern BIG_NUMBER = Pattern.compile("new BigInteger\\(\"(-?\\d+)\"\\)");

  private AnswerDiff() {}

  static String between(@Nullable Object actual, @Nullable Object expected) {
    String wanted = text(expected);
    String place =
        wanted.length() > LONGEST_AT_A_GLANCE ? firstDifference(actual, expected, "") : null;
    if (place == null) {
      return withRecorded(actual, wanted);
    }
    return wanted.length() > LONGEST_ANSWER
        ? "a wrong answer. " + place
        : withRecorded(actual, wanted) + "\n" + place;
  }

  /** For when only the start of the right answer is known. */
  static String withRecorded(@Nullable Object answer, String expected) {
    String actual = text(answer);
    if (actual.equals(expected)) {
      return "an answer that begins rightly and differs further on.";
    }
    return actual.length() + expected.length() < LONGEST_AT_A_GLANCE
        ? actual + "; expected " + expected + "."
        : actual + "\nexpected " + expected;
  }

  /** A value to read and not to paste, so without the words that only the compiler needs. */
  static String text(@Nullable Object value) {
    String text = Source.of(value);
    if (!(value instanceof CharSequence)) {
      text = BIG_NUMBER.matcher(ARRAY_TYPE.matcher(text).replaceAll("")).replaceAll("$1");
    }
    return text.length() > LONGEST_ANSWER ? text.substring(0, LONGEST_ANSWER) + "..." : text;
  }

  /** Null unless both are arrays or lists. */
  private static @Nullable String firstDifference(
      @Nullable Object actual, @Nullable Object expected, String path) {
    List<?> found = items(actual);
    List<?> wanted = items(expected);
    if (found == null || wanted == null) {
      return path.isEmpty()
          ? null
          : "The first difference is at %s: %s, expected %s."
              .formatted(path, text(actual), text(expected));
    }
    for (int i = 0; i < Math.min(found.size(), wanted.size()); i++) {
      if (StructuralValues.digest(found.get(i)) != StructuralValues.digest(wanted.get(i))) {
        return Objects.requireNonNull(
            firstDifference(found.get(i), wanted.get(i), path + "[" + i + "]"));
      }
    }
    return "%s has %s items, expected %s."
        .formatted(path.isEmpty() ? "It" : "Its item " + path, found.size(), wanted.size());
  }

  private static @Nullable List<?> items(@Nullable Object value) {
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof List<?> list ? list.stream().toList() : null;
  }
}
