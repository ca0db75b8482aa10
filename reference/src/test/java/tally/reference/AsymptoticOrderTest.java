package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AsymptoticOrderTest {
  @Provide
  Arbitrary<Term> terms() {
    return Combinators.combine(
            Arbitraries.of(0.5, 1.0, 100.0),
            Arbitraries.of(1.0, 1.5, 2.0),
            Arbitraries.of(Exponent.of(0), Exponent.fraction(3, 2), Exponent.lg(3), Exponent.of(2)),
            Arbitraries.integers().between(-1, 2))
        .as(Term::new);
  }

  /** For these terms, n = 10^100 is far past the last crossing. */
  @Property(seed = "1", tries = 500)
  void agreesWithWhereTheRatioIsHeading(@ForAll("terms") Term f, @ForAll("terms") Term g) {
    double drift = logOfRatio(f, g, 1e200) - logOfRatio(f, g, 1e100);
    Relation expected =
        drift < -0.1 ? Relation.LITTLE_O : drift > 0.1 ? Relation.LITTLE_OMEGA : Relation.THETA;
    assertThat(AsymptoticOrder.compare(f, g)).isEqualTo(expected);
  }

  @Example
  void comparesExponentsExactly() {
    assertThat(AsymptoticOrder.compare(power(new Exponent(125, 3)), power(Exponent.lg(5))))
        .isEqualTo(Relation.THETA);
    Exponent justOverOne = new Exponent((1L << 60) + 1, 60);
    assertThat(AsymptoticOrder.compare(power(justOverOne), power(Exponent.of(1))))
        .isEqualTo(Relation.LITTLE_OMEGA);
  }

  @Example
  void ranksAndKeepsTiesInOrder() {
    Term hundredN = new Term(100, 1, Exponent.of(1), 0);
    Term n = power(Exponent.of(1));
    Term nLogN = new Term(1, 1, Exponent.of(1), 1);
    Term threeToLgN = power(Exponent.lg(3));
    Term square = power(Exponent.of(2));
    assertThat(AsymptoticOrder.rank(List.of(square, hundredN, threeToLgN, nLogN, n)))
        .containsExactly(hundredN, n, nLogN, threeToLgN, square);
  }

  private static Term power(Exponent p) {
    return new Term(1, 1, p, 0);
  }

  private static double logOfRatio(Term f, Term g, double n) {
    return Math.log(f.c() / g.c())
        + n * Math.log(f.r() / g.r())
        + (value(f.p()) - value(g.p())) * Math.log(n)
        + (f.q() - g.q()) * Math.log(Math.log(n));
  }

  private static double value(Exponent p) {
    return Math.log(p.argument()) / Math.log(2) / p.divisor();
  }
}
