import java.util.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        Arrays.sort(points, Comparator.comparingDouble(Point::x));
        return closest(points, 0, points.length);
    }

    static double closest(Point[] p, int lo, int hi) {
        if (hi - lo < 2) return Double.POSITIVE_INFINITY;
        int mid = (lo + hi) / 2;
        double d = Math.min(closest(p, lo, mid), closest(p, mid, hi));
        List<Point> strip = new ArrayList<>();
        for (int i = lo; i < hi; i++) if (Math.abs(p[i].x() - p[mid].x()) < d) strip.add(p[i]);
        for (int i = 0; i < strip.size(); i++)
            for (int j = i + 1; j < strip.size(); j++) d = Math.min(d, strip.get(i).distanceTo(strip.get(j)));
        return d;
    }
}
