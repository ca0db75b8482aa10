package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class LargestAllocationTest extends InWorkshop {
  @Test
  void oneGrowingBufferFailsWhereManySmallOnesPass() throws IOException {
    workshop
        .reference(size(""))
        .checks(
            """
            class SampleTest {
              @Test void lean(Ladder ladder) {
                ladder.sizes(16, 512)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Size.of(n)))
                    .assertGrowth(Metric.LARGEST_ALLOCATION, Growth.CONSTANT);
              }
            }
            """);
    String small = "for (int i = 0; i < n; i++) { new ArrayList<>().add(new int[20]); }";
    assertThat(workshop.grade(size(small)).passed()).containsExactly("lean");

    for (String growing :
        List.of(
            "int[] a = new int[n];",
            "var a = new ArrayList<>(); for (int i = 0; i < n; i++) { a.add(i); }",
            "var a = new ArrayDeque<>(); for (int i = 0; i < n; i++) { a.push(i); }",
            "var a = new HashMap<>(); for (int i = 0; i < n; i++) { a.put(i, i); }",
            "java.util.stream.IntStream.range(0, n).boxed().toList();")) {
      assertThat(workshop.grade(size(growing)).message("lean"))
          .as(growing)
          .contains("512 slots in one array or collection", "made or filled at Size.java:1");
    }
  }

  private static String size(String work) {
    return "import java.util.*; class Size { static int of(int n) { " + work + " return n; } }";
  }
}
