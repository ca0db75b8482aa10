import java.util.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        int n = points.length;
        if (n < 2) return Double.POSITIVE_INFINITY;
        Arrays.sort(points, (a, b) -> Double.compare(a.x(), b.x()));
        double line = points[n / 2].x();
        double d = Math.min(distance(Arrays.copyOfRange(points, 0, n / 2)), distance(Arrays.copyOfRange(points, n / 2, n)));
        Point[] strip = Arrays.stream(points).filter(p -> Math.abs(p.x() - line) < d)
                .sorted((a, b) -> Double.compare(a.y(), b.y())).toArray(Point[]::new);
        double best = d;
        for (int i = 0; i < strip.length; i++)
            for (int j = i + 1; j < strip.length && j <= i + 7; j++) best = Math.min(best, strip[i].distanceTo(strip[j]));
        return best;
    }
}
