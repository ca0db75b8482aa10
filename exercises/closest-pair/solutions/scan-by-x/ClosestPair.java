import java.util.*;

public class ClosestPair {
    public static double distance(Point[] p) {
        Arrays.sort(p, Comparator.comparingDouble(Point::x));
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < p.length; i++)
            for (int j = i + 1; j < p.length && p[j].x() - p[i].x() < best; j++)
                best = Math.min(best, p[i].distanceTo(p[j]));
        return best;
    }
}
