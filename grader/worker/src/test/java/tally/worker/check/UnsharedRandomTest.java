package tally.worker.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class UnsharedRandomTest {
  @Property(seed = "1", tries = 100)
  void givesTheNumbersOfTheJdksGenerator(@ForAll long seed) {
    Random ours = new UnsharedRandom(seed);
    Random theirs = new Random(seed);

    assertThat(ours.ints(20, -5, 1000).toArray()).isEqualTo(theirs.ints(20, -5, 1000).toArray());
    assertThat(ours.nextGaussian()).isEqualTo(theirs.nextGaussian());
    ours.setSeed(~seed);
    theirs.setSeed(~seed);
    assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
  }
}
