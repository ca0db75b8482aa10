public class ClosestOnLine {
    public static double distance(double[] xs) {
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++)
            for (int j = i + 1; j < xs.length; j++) best = Math.min(best, Math.abs(xs[i] - xs[j]));
        return best;
    }
}
