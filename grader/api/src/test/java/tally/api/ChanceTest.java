package tally.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ChanceTest {
  private static int[] shuffled(Random random, boolean fairly) {
    int[] a = {1, 2, 3};
    for (int i = 0; i < a.length; i++) {
      int other = random.nextInt(fairly ? i + 1 : a.length);
      int item = a[other];
      a[other] = a[i];
      a[i] = item;
    }
    return a;
  }

  @Test
  void tellsAFairShuffleFromTheUsualUnfairOne() {
    Random random = new Random(1);
    Chance.assertUniform("the order", 6, () -> shuffled(random, true));

    assertThatThrownBy(() -> Chance.assertUniform("the order", 6, () -> shuffled(random, false)))
        .hasMessageContaining("not uniform for the order")
        .hasMessageContaining("about 10,000 times");
    assertThatThrownBy(() -> Chance.assertUniform("a die", 6, () -> random.nextInt(5)))
        .hasMessageContaining("only 5 of the 6 outcomes");
    assertThatThrownBy(() -> Chance.assertUniform("a die", 6, () -> random.nextInt(7)))
        .hasMessageContaining("there are more");
  }

  /** Finds the fewest heads that fail, and adds up the exact chance of so lopsided a count. */
  @Test
  void aFairCoinFailsLessThanOnceInTenMillion() {
    int tosses = 20_000;
    int passes = tosses / 2;
    int fails = tosses;
    while (fails - passes > 1) {
      int heads = (passes + fails) / 2;
      int[] tossed = {0};
      try {
        Chance.assertUniform("a coin", 2, () -> tossed[0]++ < heads);
        passes = heads;
      } catch (AssertionError unfair) {
        fails = heads;
      }
    }
    double logChance = -tosses * Math.log(2);
    double tail = 0;
    for (int heads = tosses; heads >= fails; heads--) {
      tail += Math.exp(logChance);
      logChance += Math.log(heads / (tosses - heads + 1.0));
    }

    assertThat(2 * tail).isBetween(1e-10, 1e-7);
  }
}
