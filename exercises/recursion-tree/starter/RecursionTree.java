import java.math.BigInteger;
import java.util.List;

public class RecursionTree {
  /** The k + 1 levels of the tree for n = b^k, from the root down to the leaves. */
  public static List<Level> levels(Recurrence recurrence, int k) {
    throw new UnsupportedOperationException("RecursionTree.levels is not written yet");
  }

  /** T(b^k). */
  public static BigInteger total(Recurrence recurrence, int k) {
    throw new UnsupportedOperationException("RecursionTree.total is not written yet");
  }
}
