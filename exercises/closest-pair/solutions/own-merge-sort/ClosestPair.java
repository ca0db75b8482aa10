import java.util.*;
import java.util.function.ToDoubleFunction;

public class ClosestPair {
    record Result(double best, List<Point> byY) {}

    public static double distance(Point[] points) {
        return solve(sort(List.of(points))).best();
    }

    static List<Point> sort(List<Point> ps) {
        int n = ps.size();
        return n < 2 ? ps : merge(sort(ps.subList(0, n / 2)), sort(ps.subList(n / 2, n)), Point::x);
    }

    static List<Point> merge(List<Point> a, List<Point> b, ToDoubleFunction<Point> key) {
        List<Point> out = new ArrayList<>(a.size() + b.size());
        int i = 0, j = 0;
        while (i < a.size() || j < b.size()) {
            boolean first = j == b.size() || i < a.size() && key.applyAsDouble(a.get(i)) <= key.applyAsDouble(b.get(j));
            out.add(first ? a.get(i++) : b.get(j++));
        }
        return out;
    }

    static Result solve(List<Point> byX) {
        int n = byX.size();
        if (n < 2) return new Result(Double.POSITIVE_INFINITY, byX);
        Result l = solve(byX.subList(0, n / 2)), r = solve(byX.subList(n / 2, n));
        double best = Math.min(l.best(), r.best());
        List<Point> byY = merge(l.byY(), r.byY(), Point::y);
        Deque<Point> recent = new ArrayDeque<>();
        for (Point p : byY) {
            if (Math.abs(p.x() - byX.get(n / 2).x()) >= best) continue;
            for (Point q : recent) best = Math.min(best, p.distanceTo(q));
            recent.addLast(p);
            if (recent.size() > 7) recent.removeFirst();
        }
        return new Result(best, byY);
    }
}
