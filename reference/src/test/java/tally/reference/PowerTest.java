package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class PowerTest {
  private static final BigInteger PRIME = BigInteger.valueOf(1_000_000_007);

  @Property(seed = "1", tries = 200)
  void agreesWithModPow(@ForAll @LongRange(max = 1000) long base, @ForAll @LongRange long n) {
    BigInteger a = BigInteger.valueOf(base);
    assertThat(Power.power(a, n, BigInteger.ONE, (x, y) -> x.multiply(y).mod(PRIME)))
        .isEqualTo(a.modPow(BigInteger.valueOf(n), PRIME));
  }

  @Property(seed = "2")
  void repeatsStrings(@ForAll @IntRange(max = 100) int n) {
    assertThat(Power.power("ab", n, "", String::concat)).isEqualTo("ab".repeat(n));
  }

  @Property(seed = "3", tries = 200)
  void squaresForEachBitAndMultipliesForEachOne(@ForAll @LongRange(min = 1) long n) {
    AtomicInteger products = new AtomicInteger();
    Power.power(0, n, 0, (x, y) -> products.incrementAndGet());
    int floorLg = Long.toBinaryString(n).length() - 1;
    assertThat(products).hasValue(floorLg + Long.bitCount(n) - 1);
  }

  @Example
  void refusesANegativeExponent() {
    assertThatIllegalArgumentException().isThrownBy(() -> Power.power("a", -1, "", String::concat));
  }
}
