package tally.cli;

/** A course that grades in a moment, for tests of the commands and not of the exercises. */
final class TinyCourse {
  static final String RIGHT = solution("return 2 * x;");

  /** Right but for negative numbers, which only the hidden check tries. */
  static final String NEARLY = solution("return 2 * Math.abs(x);");

  static final String WRONG = solution("return 4;");

  private TinyCourse() {}

  static String solution(String body) {
    return "public class Twice {\n  public static int of(int x) {\n    " + body + "\n  }\n}\n";
  }

  /** Writes the exercise {@code twice} into the folder {@code course}. */
  static void writeTo(TallyJar tally) {
    tally.write("course/twice/exercise.json", "{\"title\": \"Twice\"}");
    tally.write("course/twice/reference/Twice.java", solution("return x + x;"));
    tally.write(
        "course/twice/checks/TwiceTest.java",
        """
        import static org.junit.jupiter.api.Assertions.assertEquals;

        import org.junit.jupiter.api.Test;
        import tally.api.AfterDueDate;
        import tally.api.Hidden;

        class TwiceTest {
          @Test void two() { assertEquals(4, Twice.of(2)); }
          @Test void three() { assertEquals(6, Twice.of(3)); }
          @Test @AfterDueDate void later() { assertEquals(10, Twice.of(5)); }
          @Test @Hidden void secret() { assertEquals(-8642, Twice.of(-4321)); }
        }
        """);
  }
}
