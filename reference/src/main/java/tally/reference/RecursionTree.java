package tally.reference;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays out the recursion tree of T(n) = aT(n/b) + cn^d, for n = b^k.
 *
 * <p>Level i has a^i nodes of size n / b^i, which together do cn^d (a / b^d)^i work. So the levels
 * form a geometric series. For 3T(n/2) + cn it sums to 3cn^(lg 3) - 2cn.
 */
public final class RecursionTree {
  private RecursionTree() {}

  /** The k + 1 levels, from the root down to the leaves. */
  public static List<Level> levels(Recurrence recurrence, int k) {
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i <= k; i++) {
      BigInteger nodes = BigInteger.valueOf(recurrence.a()).pow(i);
      BigInteger size = BigInteger.valueOf(recurrence.b()).pow(k - i);
      BigInteger workOfOne = BigInteger.valueOf(recurrence.c()).multiply(size.pow(recurrence.d()));
      levels.add(new Level(nodes, size, nodes.multiply(workOfOne)));
    }
    return levels;
  }

  /** T(b^k): the work of all levels. */
  public static BigInteger total(Recurrence recurrence, int k) {
    return levels(recurrence, k).stream().map(Level::work).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
