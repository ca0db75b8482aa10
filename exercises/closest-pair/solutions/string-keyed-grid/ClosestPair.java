import java.util.*;

// Keeps a grid whose cells are at most twice as wide as the best distance so far.
public class ClosestPair {
    public static double distance(Point[] points) {
        if (points.length < 2) return Double.POSITIVE_INFINITY;
        double best = points[0].distanceTo(points[1]);
        for (int i = 2; i < points.length; i++) best = Math.min(best, points[i - 1].distanceTo(points[i]));
        while (best > 0) {
            double cell = best;
            Map<String, List<Point>> grid = new HashMap<>();
            for (Point p : points) {
                long cx = (long) Math.floor(p.x() / cell), cy = (long) Math.floor(p.y() / cell);
                for (long x = cx - 1; x <= cx + 1; x++)
                    for (long y = cy - 1; y <= cy + 1; y++)
                        for (Point q : grid.getOrDefault(x + "," + y, List.of())) best = Math.min(best, p.distanceTo(q));
                if (best < cell / 2) break;
                grid.computeIfAbsent(cx + "," + cy, key -> new ArrayList<>()).add(p);
            }
            if (best >= cell / 2) break;
        }
        return best;
    }
}
