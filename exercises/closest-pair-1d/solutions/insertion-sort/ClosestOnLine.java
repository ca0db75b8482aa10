public class ClosestOnLine {
    public static double distance(double[] xs) {
        for (int i = 1; i < xs.length; i++)
            for (int j = i; j > 0 && xs[j] < xs[j - 1]; j--) {
                double t = xs[j]; xs[j] = xs[j - 1]; xs[j - 1] = t;
            }
        double best = Double.POSITIVE_INFINITY;
        for (int i = 1; i < xs.length; i++) best = Math.min(best, xs[i] - xs[i - 1]);
        return best;
    }
}
