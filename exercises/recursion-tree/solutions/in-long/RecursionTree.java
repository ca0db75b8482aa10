import java.math.BigInteger;
import java.util.*;

public class RecursionTree {
    public static List<Level> levels(Recurrence r, int k) {
        List<Level> out = new ArrayList<>();
        for (int i = 0; i <= k; i++) {
            long nodes = (long) Math.pow(r.a(), i), size = (long) Math.pow(r.b(), k - i);
            long work = nodes * r.c() * (long) Math.pow(size, r.d());
            out.add(new Level(BigInteger.valueOf(nodes), BigInteger.valueOf(size), BigInteger.valueOf(work)));
        }
        return out;
    }

    public static BigInteger total(Recurrence r, int k) {
        return BigInteger.valueOf(levels(r, k).stream().mapToLong(level -> level.work().longValue()).sum());
    }
}
