import java.math.BigInteger;
import java.util.List;

public class RecursionTree {
    public static List<Level> levels(Recurrence r, int k) {
        return List.of();
    }

    public static BigInteger total(Recurrence r, int k) {
        return BigInteger.ZERO;
    }
}
