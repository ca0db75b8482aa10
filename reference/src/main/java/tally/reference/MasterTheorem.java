package tally.reference;

import java.math.BigInteger;

/**
 * Solves T(n) = aT(n/b) + Θ(n^d).
 *
 * <p>Each level of the recursion tree does a / b^d times the work of the one above. The total is a
 * geometric series, ruled by its first term, by its length or by its last term as that ratio is
 * below, at or above 1. The ratio is judged in whole numbers, because in floating point log 125 /
 * log 5 is not 3.
 */
public final class MasterTheorem {
  private MasterTheorem() {}

  /** The case and the bound, for a ≥ 1, b ≥ 2 and d ≥ 0. */
  public static MasterBound solve(long a, int b, int d) {
    int ratio = BigInteger.valueOf(a).compareTo(BigInteger.valueOf(b).pow(d));
    if (ratio < 0) {
      return new MasterBound(MasterBound.Case.ROOT_HEAVY, d, 0);
    }
    if (ratio == 0) {
      return new MasterBound(MasterBound.Case.BALANCED, d, 1);
    }
    return new MasterBound(MasterBound.Case.LEAF_HEAVY, Math.log((double) a) / Math.log(b), 0);
  }
}
