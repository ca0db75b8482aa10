package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

class MutantsIT {
  @TempDir Path temp;

  @Test
  void showsTheFaultsThatNoCheckWithPointsNotices() {
    TallyJar tally = TallyJar.in(temp);
    tally.write("course/leap/exercise.json", "{\"title\": \"Leap years\"}");
    tally.write(
        "course/leap/reference/Leap.java",
        """
        public class Leap {
          public static boolean is(int year) {
            if (year % 100 == 0) {
              return year % 400 == 0;
            }
            return year % 4 == 0;
          }
        }
        """);
    tally.write(
        "course/leap/checks/LeapTest.java",
        """
        import static org.junit.jupiter.api.Assertions.*;
        import org.junit.jupiter.api.Test;
        import org.junit.jupiter.params.ParameterizedTest;
        import org.junit.jupiter.params.provider.ValueSource;

        class LeapTest {
          @ParameterizedTest @ValueSource(ints = {1900, 2023, 2025})
          void common(int year) { assertFalse(Leap.is(year)); }
          @Test void fourth() { assertTrue(Leap.is(2024)); }
          @Test @tally.api.Points(0) void unpaid() { assertTrue(Leap.is(2000)); }
        }
        """);

    Run run = tally.run("verify", "--mutants", "--exercises", "course", "--seeds", 1, "--jobs", 1);

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(run.out().lines().map(String::strip))
        .containsSequence(
            "leap: 14 mutants: 11 caught, and 3 still earn full marks.",
            "Leap.java:4  return year % 400 == 0;",
            "->  return year * 400 == 0;",
            "->  return year % 401 == 0;",
            "->  return year % 400 == 1;");
  }
}
