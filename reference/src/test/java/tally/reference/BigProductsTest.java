package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class BigProductsTest {
  @Provide
  Arbitrary<BigInteger> integers() {
    return Numbers.integers(8000);
  }

  @Property(seed = "1", tries = 100)
  void halvingIsExact(@ForAll("integers") BigInteger x, @ForAll("integers") BigInteger y) {
    assertThat(HalvingMultiply.multiply(x, y.abs())).isEqualTo(x.multiply(y.abs()));
  }

  @Property(seed = "2", tries = 300)
  void toomCookIsExactForEveryK(
      @ForAll("integers") BigInteger x,
      @ForAll("integers") BigInteger y,
      @ForAll @IntRange(min = 2, max = 6) int k) {
    assertThat(ToomCook.multiply(x, y, k)).isEqualTo(x.multiply(y));
  }

  @Property(seed = "3", tries = 100)
  void twoSquaringsMakeAProduct(
      @ForAll("integers") BigInteger x, @ForAll("integers") BigInteger y) {
    AtomicInteger squarings = new AtomicInteger();
    BigInteger product =
        BySquaring.multiply(
            x,
            y,
            v -> {
              squarings.incrementAndGet();
              return v.pow(2);
            });
    assertThat(product).isEqualTo(x.multiply(y));
    assertThat(squarings).hasValue(2);
  }

  @Example
  void argumentsOutsideTheDomainAreRefused() {
    BigInteger ten = BigInteger.TEN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HalvingMultiply.multiply(ten, ten.negate()));
    assertThatIllegalArgumentException().isThrownBy(() -> ToomCook.multiply(ten, ten, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> ToomCook.multiply(ten, ten, 7));
  }
}
