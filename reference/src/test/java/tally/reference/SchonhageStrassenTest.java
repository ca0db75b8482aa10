package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SchonhageStrassenTest {
  @Provide
  Arbitrary<BigInteger> integers() {
    return Numbers.integers(20_000);
  }

  @Property(seed = "1", tries = 150)
  void isExact(@ForAll("integers") BigInteger x, @ForAll("integers") BigInteger y) {
    assertThat(SchonhageStrassen.multiply(x, y)).isEqualTo(x.multiply(y));
  }

  /** At this size the inner products pass the cutoff too, and they wrap around their ring. */
  @Example
  void isExactTwoLevelsDeep() {
    BigInteger ones = BigInteger.ONE.shiftLeft(140_000).subtract(BigInteger.ONE);
    BigInteger mixed = BigInteger.valueOf(3).pow(88_000);
    BigInteger power = BigInteger.ONE.shiftLeft(139_999);
    assertThat(SchonhageStrassen.multiply(ones, mixed)).isEqualTo(ones.multiply(mixed));
    assertThat(SchonhageStrassen.multiply(power, mixed)).isEqualTo(power.multiply(mixed));
  }

  @Property(seed = "2", tries = 200)
  void shiftsAreProductsByPowersOfTwo(
      @ForAll long value,
      @ForAll @IntRange(min = 1, max = 40) int bits,
      @ForAll @IntRange(min = -200, max = 200) int exponent) {
    BigInteger x = BigInteger.valueOf(value);
    BigInteger modulus = BigInteger.TWO.pow(bits).add(BigInteger.ONE);
    BigInteger power = BigInteger.TWO.modPow(BigInteger.valueOf(exponent), modulus);
    assertThat(new FermatRing(bits).shift(x, exponent)).isEqualTo(x.multiply(power).mod(modulus));
  }
}
