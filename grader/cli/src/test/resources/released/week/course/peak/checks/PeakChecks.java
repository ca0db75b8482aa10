import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import tally.api.*;

class PeakChecks {
  static final Generator<int[]> ARRAYS =
      Generator.of("random", (random, n) -> random.ints(n, 1, 100).toArray());

  @Test @Points(2) @AfterDueDate
  void oneCell() {
    assertEquals(3, Peak.of(new int[] {3}));
  }

  @Test @Points(4) @Hidden
  void negativeCells() {
    Credit.partial(0.5, () -> assertEquals(-2, Peak.of(new int[] {-7, -2})));
  }

  @Test @Points(4)
  void looksAtEachCellOnce(Ladder ladder) {
    ladder.sizes(16, 256).climb(ARRAYS, Call.of((int[] cells) -> Peak.of(cells)))
        .assertGrowth(Metric.PROBES, Growth.LINEAR);
  }
}
