package tally.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;

class EuclidTest {
  private static final BigInteger THREE = BigInteger.valueOf(3);

  @Property(seed = "1", tries = 200)
  void agreesWithTheLibrary(
      @ForAll @BigRange(min = "0") BigInteger x,
      @ForAll @BigRange(min = "0") BigInteger y,
      @ForAll @BigRange(min = "1") BigInteger factor) {
    assertThat(Euclid.gcd(x.multiply(factor), y.multiply(factor)))
        .isEqualTo(x.gcd(y).multiply(factor));
  }

  @Property(seed = "2", tries = 200)
  void eachStepShrinksTheSumToTwoThirds(
      @ForAll @BigRange(min = "1") BigInteger x, @ForAll @BigRange(min = "1") BigInteger y) {
    List<Watched.Operation> steps = divisions(x.max(y), x.min(y));
    assertThat(steps).isNotEmpty();
    for (Watched.Operation step : steps) {
      BigInteger before = step.left().add(step.right());
      BigInteger after = step.right().add(step.left().remainder(step.right()));
      assertThat(after.multiply(THREE)).isLessThanOrEqualTo(before.multiply(TWO));
    }
  }

  @Example
  void staysWithinTheBoundOnFibonacciNeighbours() {
    BigInteger smaller = ONE;
    BigInteger larger = TWO;
    for (int steps = 1; steps <= 200; steps++) {
      double bound = 1 + Math.log(smaller.add(larger).doubleValue()) / Math.log(4.0 / 3);
      assertThat(divisions(larger, smaller)).hasSize(steps);
      assertThat(divisions(smaller, larger)).hasSizeLessThanOrEqualTo((int) bound);
      larger = larger.add(smaller);
      smaller = larger.subtract(smaller);
    }
  }

  @Example
  void needsTwoDivisionsForAnEvenPowerOfTwoAndThree() {
    assertThat(divisions(TWO.pow(1024), THREE)).hasSize(2);
  }

  private static List<Watched.Operation> divisions(BigInteger x, BigInteger y) {
    List<Watched.Operation> log = new ArrayList<>();
    Euclid.gcd(new Watched(x, log), new Watched(y, log));
    return List.copyOf(log);
  }
}
