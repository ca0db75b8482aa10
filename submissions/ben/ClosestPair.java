import java.util.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        Arrays.sort(points, Comparator.comparing(Point::x));
        return go(points, new Point[points.length], 0, points.length);
    }

    static double go(Point[] a, Point[] tmp, int lo, int hi) {
        double best = Double.POSITIVE_INFINITY;
        if (hi - lo <= 32) {
            for (int i = lo; i < hi; i++)
                for (int j = lo; j < i; j++) best = Math.min(best, a[i].distanceTo(a[j]));
            Arrays.sort(a, lo, hi, Comparator.comparing(Point::y));
            return best;
        }
        int mid = (lo + hi) / 2;
        double x = a[mid].x();
        best = Math.min(go(a, tmp, lo, mid), go(a, tmp, mid, hi));
        for (int i = lo, j = mid, k = 0; k < hi - lo; k++)
            tmp[k] = j == hi || i < mid && a[i].y() <= a[j].y() ? a[i++] : a[j++];
        System.arraycopy(tmp, 0, a, lo, hi - lo);
        int m = 0;
        for (int i = lo; i < hi; i++) if (Math.abs(a[i].x() - x) < best) tmp[m++] = a[i];
        for (int i = 0; i < m; i++)
            for (int j = i + 1; j < m && tmp[j].y() - tmp[i].y() < best; j++)
                best = Math.min(best, tmp[i].distanceTo(tmp[j]));
        return best;
    }
}
