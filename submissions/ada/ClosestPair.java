package geometry;

import java.util.*;

public class ClosestPair {
    static final Comparator<Point> XY = Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y);

    public static double distance(Point[] points) {
        List<Point> px = new ArrayList<>(Arrays.asList(points));
        px.sort(XY);
        for (int i = 1; i < px.size(); i++) if (px.get(i).equals(px.get(i - 1))) return 0;
        List<Point> py = new ArrayList<>(px);
        py.sort(Comparator.comparingDouble(Point::y));
        return solve(px, py);
    }

    static double solve(List<Point> px, List<Point> py) {
        int n = px.size();
        if (n <= 3) return brute(px);
        Point mid = px.get(n / 2);
        List<Point> ly = new ArrayList<>(), ry = new ArrayList<>();
        for (Point p : py) (XY.compare(p, mid) < 0 ? ly : ry).add(p);
        double d = Math.min(solve(px.subList(0, n / 2), ly), solve(px.subList(n / 2, n), ry));
        List<Point> strip = new ArrayList<>();
        for (Point p : py) if (Math.abs(p.x() - mid.x()) <= d) strip.add(p);
        for (int i = 0; i < strip.size(); i++)
            for (int j = i + 1; j <= i + 15 && j < strip.size(); j++)
                d = Math.min(d, strip.get(i).distanceTo(strip.get(j)));
        return d;
    }

    static double brute(List<Point> ps) {
        double d = Double.POSITIVE_INFINITY;
        for (int i = 0; i < ps.size(); i++)
            for (int j = i + 1; j < ps.size(); j++) d = Math.min(d, ps.get(i).distanceTo(ps.get(j)));
        return d;
    }

    public static void main(String[] args) throws Exception {
        Scanner in = new Scanner(new java.io.File(args[0]));
        Point[] points = new Point[in.nextInt()];
        for (int i = 0; i < points.length; i++) points[i] = new Point(in.nextDouble(), in.nextDouble());
        System.out.printf("%.4f%n", distance(points));
    }
}
