package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tally.reference.MasterBound.Case.BALANCED;
import static tally.reference.MasterBound.Case.LEAF_HEAVY;
import static tally.reference.MasterBound.Case.ROOT_HEAVY;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MasterTheoremTest {
  /** T(n) over the bound settles to a constant. Logarithms keep the values in range. */
  @Property(seed = "1")
  void theBoundKeepsPaceWithTheUnrolledRecurrence(
      @ForAll @IntRange(min = 1, max = 20) int a,
      @ForAll @IntRange(min = 2, max = 4) int b,
      @ForAll @IntRange(max = 3) int d) {
    assertThat(logOfRatio(a, b, d, 100)).isCloseTo(logOfRatio(a, b, d, 80), within(0.02));
  }

  @Example
  void isExactWhereFloatingPointIsNot() {
    assertThat(Math.log(125) / Math.log(5)).isNotEqualTo(3);
    assertThat(MasterTheorem.solve(125, 5, 3)).isEqualTo(new MasterBound(BALANCED, 3, 1));
    assertThat(MasterTheorem.solve((1L << 60) + 1, 2, 60).which()).isEqualTo(LEAF_HEAVY);
    assertThat(MasterTheorem.solve(Long.MAX_VALUE, 2, 63).which()).isEqualTo(ROOT_HEAVY);
  }

  private static double logOfRatio(int a, int b, int d, int k) {
    double total = 1;
    for (int i = 1; i <= k; i++) {
      total = a * total + Math.pow(b, i * d);
    }
    MasterBound bound = MasterTheorem.solve(a, b, d);
    return Math.log(total) - bound.exponent() * k * Math.log(b) - bound.logs() * Math.log(k);
  }
}
