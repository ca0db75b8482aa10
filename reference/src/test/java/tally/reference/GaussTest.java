package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class GaussTest {
  private static final long MOST = 1_000_000_000;

  @Property(seed = "1", tries = 200)
  void threeProductsAgreeWithFour(
      @ForAll @LongRange(min = -MOST, max = MOST) long a,
      @ForAll @LongRange(min = -MOST, max = MOST) long b,
      @ForAll @LongRange(min = -MOST, max = MOST) long c,
      @ForAll @LongRange(min = -MOST, max = MOST) long d) {
    AtomicInteger products = new AtomicInteger();
    long[] product =
        Gauss.multiply(
            a,
            b,
            c,
            d,
            (u, v) -> {
              products.incrementAndGet();
              return Math.multiplyExact(u, v);
            });
    assertThat(product).containsExactly(a * c - b * d, a * d + b * c);
    assertThat(products).hasValue(3);
  }
}
