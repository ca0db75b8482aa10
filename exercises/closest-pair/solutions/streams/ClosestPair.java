import java.util.*;
import java.util.stream.*;

public class ClosestPair {
    public static double distance(Point[] points) {
        if (new HashSet<>(Arrays.asList(points)).size() < points.length) return 0.0;
        return closest(
                Stream.of(points).sorted(Comparator.comparingDouble(Point::x)).toList(),
                Stream.of(points).sorted(Comparator.comparingDouble(Point::y)).toList());
    }

    private static double closest(List<Point> xs, List<Point> ys) {
        if (xs.size() <= 3) return nearby(ys, Double.POSITIVE_INFINITY);
        int half = xs.size() / 2;
        Set<Point> left = xs.stream().limit(half).collect(Collectors.toSet());
        Map<Boolean, List<Point>> sides = ys.stream().collect(Collectors.partitioningBy(left::contains));
        double d = Math.min(
                closest(xs.subList(0, half), sides.get(true)),
                closest(xs.subList(half, xs.size()), sides.get(false)));
        double line = xs.get(half).x();
        return nearby(ys.stream().filter(p -> Math.abs(p.x() - line) < d).toList(), d);
    }

    private static double nearby(List<Point> strip, double d) {
        return IntStream.range(0, strip.size()).boxed()
                .flatMapToDouble(i -> strip.subList(i + 1, Math.min(i + 8, strip.size())).stream()
                        .mapToDouble(strip.get(i)::distanceTo))
                .reduce(d, Math::min);
    }
}
