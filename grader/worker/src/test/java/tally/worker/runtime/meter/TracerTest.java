package tally.worker.runtime.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.worker.instrument.Sample.AMPLE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.worker.instrument.Sample;

class TracerTest {
  private static final Sample SAMPLE =
      new Sample(
          "Trees",
          """
          public class Trees {
            public static void binary(int height) {
              for (int i = 0; i < 2 && height > 0; i++) binary(height - 1);
            }
            public static void arrays(int n) {
              arrays(new int[n], new String[n + 1], new byte[n + 2], new long[n + 3][1], true);
            }
            static void arrays(int[] a, String[] b, byte[] c, long[][] d, boolean again) {
              if (again) arrays(a, b, c, d, false);
            }
          }
          """);

  private final Sample.Loaded code = SAMPLE.metered();

  @ParameterizedTest
  @CsvSource({"3, 3", "10, 10", "11, 10", "16, 10"})
  void aLargeTreeKeepsItsTopLevelsWholeAndMarksTheCut(int height, int lowestKept) {
    code.run(AMPLE, "binary", height);
    CallTree.Cycle tree = Meter.read().tree().cycles().get(0);

    List<TracedCall> level = List.of(tree.root());
    for (int depth = 0; depth < lowestKept; depth++) {
      assertThat(level).noneMatch(TracedCall::cut);
      level = level.stream().flatMap(call -> call.children().stream()).toList();
    }

    assertThat(tree.height()).isEqualTo(height);
    assertThat(level)
        .hasSize(1 << lowestKept)
        .allMatch(call -> call.children().isEmpty() && call.cut() == height > lowestKept);
  }

  @Test
  void anArrayOfAnyTypeIsSizedByItsLength() {
    code.run(AMPLE, "arrays", 5);

    assertThat(Meter.read().tree().cycles().get(0).root().arguments()).containsExactly(5, 6, 7, 8);
  }
}
