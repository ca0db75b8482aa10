import java.util.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        Arrays.sort(points, Comparator.comparingDouble(Point::x));
        TreeSet<Point> active = new TreeSet<>(Comparator.comparingDouble(Point::y).thenComparingDouble(Point::x));
        double best = Double.POSITIVE_INFINITY;
        int oldest = 0;
        for (Point p : points) {
            while (p.x() - points[oldest].x() > best) active.remove(points[oldest++]);
            Point low = new Point(Double.NEGATIVE_INFINITY, p.y() - best);
            Point high = new Point(Double.POSITIVE_INFINITY, p.y() + best);
            for (Point q : active.subSet(low, true, high, true)) best = Math.min(best, p.distanceTo(q));
            active.add(p);
        }
        return best;
    }
}
