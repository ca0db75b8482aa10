public class ClosestPair {
    public static double distance(Point[] points) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i++)
            for (int j = 0; j < points.length; j++)
                if (i != j && points[i].distanceTo(points[j]) < best) best = points[i].distanceTo(points[j]);
        return best;
    }
}
