import java.util.TreeSet;

public class ClosestOnLine {
    public static double distance(double[] xs) {
        TreeSet<Double> seen = new TreeSet<>();
        double best = Double.POSITIVE_INFINITY;
        for (double x : xs) {
            Double below = seen.floor(x), above = seen.ceiling(x);
            if (below != null) best = Math.min(best, x - below);
            if (above != null) best = Math.min(best, above - x);
            seen.add(x);
        }
        return best;
    }
}
