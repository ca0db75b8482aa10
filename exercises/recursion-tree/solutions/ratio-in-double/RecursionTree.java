import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

public class RecursionTree {
  public static List<Level> levels(Recurrence r, int k) {
    BigInteger shrink = BigInteger.valueOf((long) Math.pow(r.b(), r.d()));
    List<Level> levels = new ArrayList<>();
    for (int i = 0; i <= k; i++) {
      BigInteger nodes = BigInteger.valueOf(r.a()).pow(i);
      BigInteger work = nodes.multiply(shrink.pow(k - i)).multiply(BigInteger.valueOf(r.c()));
      levels.add(new Level(nodes, BigInteger.valueOf(r.b()).pow(k - i), work));
    }
    return levels;
  }

  public static BigInteger total(Recurrence r, int k) {
    return levels(r, k).stream().map(Level::work).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
