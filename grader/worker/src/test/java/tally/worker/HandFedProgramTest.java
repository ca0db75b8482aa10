package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks that set {@code System.in} and call {@code main} themselves. */
class HandFedProgramTest {
  private static final String CHECKS =
      """
      import java.io.*;
      class SampleTest {
        @ParameterizedTest @CsvSource({"1 2,3", "3 4,7"})
        void adds(String input, String sum) {
          System.setIn(new ByteArrayInputStream(input.getBytes()));
          var out = new ByteArrayOutputStream();
          System.setOut(new PrintStream(out));
          Add.main(new String[0]);
          assertEquals(%s, out.toString().trim());
        }
      }
      """;

  private static final String PRINT = "System.out.println(in.nextInt() + in.nextInt());";

  @TempDir Path folder;

  private static String adder(String body) {
    return "import java.util.*; public class Add { static int runs; static Scanner in = new Scanner(System.in);"
        + " public static void main(String[] a) { "
        + body
        + " } }";
  }

  @Test
  void eachCallOfMainIsARunOfItsOwn() throws IOException {
    try (Workshop workshop = new Workshop(folder)) {
      workshop.reference(adder(PRINT)).checks(CHECKS.formatted("sum"));

      assertThat(workshop.grade(adder(PRINT)).passed()).hasSize(2);
      assertThat(
              workshop
                  .grade(
                      adder(
                          "try { " + PRINT + " System.exit(0); } finally { System.out.print(1); }"))
                  .passed())
          .hasSize(2);
      assertThat(
              workshop
                  .grade(
                      adder(
                          "new Thread(null, () -> { " + PRINT + " }, \"deep\", 1 << 26).start();"))
                  .passed())
          .hasSize(2);
      assertThat(workshop.grade(adder(PRINT + " System.exit(3);")).outcomes().values())
          .hasSize(2)
          .allSatisfy(
              outcome ->
                  assertThat(outcome.message()).contains("ended with exit(3) at Add.java:1"));
    }
  }

  @Test
  void checksThatLookAtStaticFieldsStillShareThemWithTheRun() throws IOException {
    try (Workshop workshop = new Workshop(folder)) {
      String counting = adder("in = new Scanner(System.in); runs++;" + PRINT);
      workshop.reference(counting).checks(CHECKS.formatted("Add.runs > 0 ? sum : null"));

      assertThat(workshop.grade(counting).passed()).hasSize(2);
    }
  }
}
