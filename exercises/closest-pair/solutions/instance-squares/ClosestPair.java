package cs.pa2;

import java.util.Arrays;
import java.util.Comparator;

public class ClosestPair {
    private double bestSquared = Double.POSITIVE_INFINITY;

    public static double distance(Point[] points) {
        Point[] copy = Arrays.copyOf(points, points.length);
        Arrays.sort(copy, new Comparator<Point>() {
            @Override
            public int compare(Point a, Point b) {
                return a.x() < b.x() ? -1 : a.x() > b.x() ? 1 : 0;
            }
        });
        ClosestPair search = new ClosestPair();
        search.visit(copy);
        return Math.sqrt(search.bestSquared);
    }

    // Returns the points in order of y.
    private Point[] visit(Point[] ps) {
        if (ps.length < 2) return ps;
        int mid = ps.length / 2;
        Point[] l = visit(Arrays.copyOfRange(ps, 0, mid));
        Point[] r = visit(Arrays.copyOfRange(ps, mid, ps.length));
        Point[] all = new Point[ps.length];
        for (int i = 0, j = 0; i + j < all.length; )
            all[i + j] = j == r.length || i < l.length && l[i].y() < r[j].y() ? l[i++] : r[j++];
        Point[] strip = new Point[all.length];
        int size = 0;
        for (Point p : all) {
            if (sq(p.x() - ps[mid].x()) >= bestSquared) continue;
            for (int k = size - 1; k >= 0 && sq(p.y() - strip[k].y()) < bestSquared; k--) offer(p, strip[k]);
            strip[size++] = p;
        }
        return all;
    }

    private void offer(Point a, Point b) {
        bestSquared = Math.min(bestSquared, sq(a.x() - b.x()) + sq(a.y() - b.y()));
    }

    private static double sq(double v) {
        return Math.pow(v, 2);
    }
}
