package analysis;

import java.math.BigInteger;
import java.util.LinkedList;
import java.util.List;

public class RecursionTree {
    public static List<Level> levels(Recurrence r, int k) {
        List<Level> out = new LinkedList<>();
        BigInteger nodes = BigInteger.ONE, size = big(r.b()).pow(k);
        while (size.signum() > 0) {
            out.add(new Level(nodes, size, size.pow(r.d()).multiply(big(r.c())).multiply(nodes)));
            nodes = nodes.multiply(big(r.a()));
            size = size.divide(big(r.b()));
        }
        return out;
    }

    public static BigInteger total(Recurrence r, int k) {
        BigInteger a = big(r.a()), s = big(r.b()).pow(r.d());
        if (a.equals(s)) return a.pow(k).multiply(big(k + 1)).multiply(big(r.c()));
        return a.pow(k + 1).subtract(s.pow(k + 1)).divide(a.subtract(s)).multiply(big(r.c()));
    }

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
