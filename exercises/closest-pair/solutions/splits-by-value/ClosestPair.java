import java.util.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        Point[] px = points.clone(), py = points.clone();
        Arrays.sort(px, Comparator.comparingDouble(Point::x));
        Arrays.sort(py, Comparator.comparingDouble(Point::y));
        return closest(px, py);
    }

    static double closest(Point[] px, Point[] py) {
        int n = px.length, l = 0, r = 0, m = 0;
        if (n < 2) return Double.POSITIVE_INFINITY;
        double line = px[n / 2].x();
        Point[] ly = new Point[n / 2], ry = new Point[n - n / 2], strip = new Point[n];
        for (Point p : py) {
            if (p.x() < line) ly[l++] = p;
            else ry[r++] = p;
        }
        double d = Math.min(closest(Arrays.copyOf(px, n / 2), ly), closest(Arrays.copyOfRange(px, n / 2, n), ry));
        for (Point p : py) if (Math.abs(p.x() - line) < d) strip[m++] = p;
        for (int i = 0; i < m; i++)
            for (int j = i + 1; j < m && j <= i + 7; j++) d = Math.min(d, strip[i].distanceTo(strip[j]));
        return d;
    }
}
