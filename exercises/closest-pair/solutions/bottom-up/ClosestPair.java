import java.util.*;

public class ClosestPair {
    public static double distance(Point[] a) {
        int n = a.length;
        Arrays.sort(a, Comparator.comparingDouble(Point::x));
        double[] xs = Arrays.stream(a).mapToDouble(Point::x).toArray();
        Point[] tmp = new Point[n];
        double best = Double.POSITIVE_INFINITY;
        for (int w = 1; w < n; w *= 2) {
            for (int lo = 0; lo + w < n; lo += 2 * w) {
                int mid = lo + w, hi = Math.min(n, mid + w), m = 0;
                for (int i = lo, j = mid, k = 0; k < hi - lo; k++)
                    tmp[k] = j == hi || i < mid && a[i].y() <= a[j].y() ? a[i++] : a[j++];
                System.arraycopy(tmp, 0, a, lo, hi - lo);
                for (int i = lo; i < hi; i++) {
                    if (Math.abs(a[i].x() - xs[mid]) >= best) continue;
                    for (int j = m - 1; j >= 0 && a[i].y() - tmp[j].y() < best; j--)
                        best = Math.min(best, a[i].distanceTo(tmp[j]));
                    tmp[m++] = a[i];
                }
            }
        }
        return best;
    }
}
