import java.util.*;

public class ClosestPair {
    private static Point[] pts;

    public static double distance(Point[] points) {
        pts = points.clone();
        Arrays.sort(pts, (p, q) -> Double.compare(p.x(), q.x()));
        Integer[] byY = new Integer[pts.length];
        Arrays.setAll(byY, i -> i);
        Arrays.sort(byY, (i, j) -> Double.compare(pts[i].y(), pts[j].y()));
        return rec(0, pts.length, byY);
    }

    private static double rec(int lo, int hi, Integer[] byY) {
        if (hi - lo < 2) return Double.POSITIVE_INFINITY;
        int mid = (lo + hi) / 2, l = 0, r = 0, m = 0;
        Integer[] left = new Integer[mid - lo], right = new Integer[hi - mid];
        for (Integer i : byY) {
            if (i < mid) left[l++] = i;
            else right[r++] = i;
        }
        double d = Math.min(rec(lo, mid, left), rec(mid, hi, right));
        Point[] strip = new Point[hi - lo];
        for (int i : byY) if (Math.abs(pts[i].x() - pts[mid].x()) < d) strip[m++] = pts[i];
        for (int i = 0; i < m; i++)
            for (int j = i + 1; j < Math.min(m, i + 8); j++)
                d = Math.min(d, Math.hypot(strip[i].x() - strip[j].x(), strip[i].y() - strip[j].y()));
        return d;
    }
}
