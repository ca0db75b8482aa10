package tally.reference;

import static java.math.BigInteger.valueOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RecursionTreeTest {
  @Provide
  Arbitrary<Recurrence> recurrences() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 9),
            Arbitraries.integers().between(2, 4),
            Arbitraries.integers().between(1, 100),
            Arbitraries.integers().between(0, 3))
        .as(Recurrence::new);
  }

  @Property(seed = "1", tries = 200)
  void totalsTheUnrolledRecurrence(
      @ForAll("recurrences") Recurrence r, @ForAll @IntRange(max = 64) int k) {
    assertThat(RecursionTree.total(r, k)).isEqualTo(unrolled(r, valueOf(r.b()).pow(k)));
  }

  @Property(seed = "2", tries = 200)
  void totalsTheGeometricSum(
      @ForAll("recurrences") Recurrence r, @ForAll @IntRange(max = 64) int k) {
    BigInteger a = valueOf(r.a());
    BigInteger s = valueOf(r.b()).pow(r.d());
    BigInteger sum =
        a.equals(s)
            ? a.pow(k).multiply(valueOf(k + 1))
            : a.pow(k + 1).subtract(s.pow(k + 1)).divide(a.subtract(s));
    assertThat(RecursionTree.total(r, k)).isEqualTo(sum.multiply(valueOf(r.c())));
  }

  @Property(seed = "3", tries = 50)
  void totalsKaratsubaInClosedForm(
      @ForAll @IntRange(min = 1, max = 100) int c, @ForAll @IntRange(max = 64) int k) {
    BigInteger n = BigInteger.TWO.pow(k);
    BigInteger nToLg3 = valueOf(3).pow(k);
    assertThat(RecursionTree.total(new Recurrence(3, 2, c, 1), k))
        .isEqualTo(valueOf(3 * c).multiply(nToLg3).subtract(valueOf(2 * c).multiply(n)));
  }

  @Example
  void listsLevelsFromTheRoot() {
    assertThat(RecursionTree.levels(new Recurrence(3, 2, 5, 1), 3))
        .containsExactly(level(1, 8, 40), level(3, 4, 60), level(9, 2, 90), level(27, 1, 135));
  }

  private static Level level(int nodes, int size, int work) {
    return new Level(valueOf(nodes), valueOf(size), valueOf(work));
  }

  private static BigInteger unrolled(Recurrence r, BigInteger n) {
    BigInteger own = valueOf(r.c()).multiply(n.pow(r.d()));
    return n.equals(BigInteger.ONE)
        ? own
        : valueOf(r.a()).multiply(unrolled(r, n.divide(valueOf(r.b())))).add(own);
  }
}
