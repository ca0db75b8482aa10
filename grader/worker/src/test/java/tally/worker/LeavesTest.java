package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class LeavesTest extends InWorkshop {
  @Test
  void onlyASplitWithTooManyBaseCasesFails() throws IOException {
    workshop
        .reference(size("return n;"))
        .checks(
            """
            class SampleTest {
              @Test void leaves(Ladder ladder) {
                ladder.sizes(16, 512)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Size.of(n)))
                    .assertLeaves(Growth.LINEAR);
              }
            }
            """);
    assertThat(workshop.grade(size("return n;")).passed()).containsExactly("leaves");
    assertThat(workshop.grade(size("return n == 1 ? 1 : of(n / 2) + of(n / 2);")).passed())
        .containsExactly("leaves");

    Workshop.Graded wasteful =
        workshop.grade(size("return n == 1 ? 1 : of(n / 2) + Math.max(of(n / 2), of(n / 2));"));
    assertThat(wasteful.passed()).isEmpty();
    assertThat(wasteful.message("leaves")).contains("n^1.585 base cases", "3 T(n/2)");
  }

  private static String size(String body) {
    return "class Size { static int of(int n) { " + body + " } }";
  }
}
