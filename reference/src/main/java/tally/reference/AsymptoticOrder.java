package tally.reference;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;

/**
 * Orders functions of the form c · r^n · n^p · log^q n by how fast they grow.
 *
 * <p>Any exponential outgrows any power, and any power outgrows any logarithm. So r decides, then
 * p, then q, and the constant c never does.
 */
public final class AsymptoticOrder {
  private static final Comparator<Term> BY_GROWTH =
      Comparator.comparingDouble(Term::r)
          .thenComparing(Term::p, AsymptoticOrder::compareExactly)
          .thenComparingInt(Term::q);

  private AsymptoticOrder() {}

  /** Whether f is o(g), Θ(g) or ω(g). */
  public static Relation compare(Term f, Term g) {
    int side = BY_GROWTH.compare(f, g);
    if (side == 0) {
      return Relation.THETA;
    }
    return side < 0 ? Relation.LITTLE_O : Relation.LITTLE_OMEGA;
  }

  /** The terms from slowest to fastest growth. Those of equal growth keep their order. */
  public static List<Term> rank(List<Term> terms) {
    return terms.stream().sorted(BY_GROWTH).toList();
  }

  /** (lg x) / i is to (lg y) / j as x^j is to y^i, and those are whole numbers. */
  private static int compareExactly(Exponent first, Exponent second) {
    BigInteger left = BigInteger.valueOf(first.argument()).pow(second.divisor());
    BigInteger right = BigInteger.valueOf(second.argument()).pow(first.divisor());
    return left.compareTo(right);
  }
}
