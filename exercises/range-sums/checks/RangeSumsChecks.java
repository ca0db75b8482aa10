package tally.reference;

import static tally.api.Metric.STEPS;

import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Points;

/** The cases in {@code data/} are checks too, and share the points that these leave. */
class RangeSumsChecks {
  private static final Call<String, String> RUN = Call.ofMain();

  private static final Generator<String> LISTS =
      Generator.<String>of("random", RangeSumsChecks::text).shaped();

  @Test
  @Points(2)
  void printsTheRightSums(Inputs inputs) {
    inputs.sizes(1, 20).count(60).forAll(LISTS, RUN);
  }

  @Test
  @Points(5)
  @DisplayName("steps are O(n + q)")
  void steps(Ladder ladder) {
    ladder.sizes(64, 8192).climb(LISTS, RUN).assertComplexity(STEPS, Growth.LINEAR);
  }

  private static String text(Random random, int n) {
    StringBuilder text = new StringBuilder(n + " " + n + "\n");
    for (int i = 1; i <= n; i++) {
      text.append(random.nextInt(-999, 1000)).append(i < n ? ' ' : '\n');
    }
    for (int query = 0; query < n; query++) {
      int one = 1 + random.nextInt(n);
      int other = 1 + random.nextInt(n);
      text.append(Math.min(one, other)).append(' ').append(Math.max(one, other)).append('\n');
    }
    return text.toString();
  }
}
