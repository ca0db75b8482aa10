package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FibonacciTest {
  @Example
  void startsWithZeroAndOne() {
    assertThat(Fibonacci.of(0)).isZero();
    assertThat(Fibonacci.of(1)).isOne();
  }

  @Property(seed = "1", tries = 200)
  void agreesWithRepeatedAddition(@ForAll @IntRange(min = 1, max = 3000) int n) {
    BigInteger previous = BigInteger.ZERO;
    BigInteger current = BigInteger.ONE;
    for (int i = 1; i < n; i++) {
      current = current.add(previous);
      previous = current.subtract(previous);
    }
    assertThat(Fibonacci.of(n)).isEqualTo(current);
  }

  @Example
  void refusesANegativeIndex() {
    assertThatIllegalArgumentException().isThrownBy(() -> Fibonacci.of(-1));
  }
}
