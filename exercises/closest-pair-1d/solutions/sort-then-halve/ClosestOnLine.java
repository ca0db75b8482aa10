import java.util.Arrays;

public class ClosestOnLine {
    public static double distance(double[] xs) {
        if (xs.length == 0) return Double.POSITIVE_INFINITY;
        double[] sorted = Arrays.stream(xs).sorted().toArray();
        return gap(sorted, 0, sorted.length - 1);
    }

    static double gap(double[] s, int lo, int hi) {
        if (lo == hi) return Double.POSITIVE_INFINITY;
        int mid = (lo + hi) / 2;
        return Math.min(Math.abs(s[mid + 1] - s[mid]), Math.min(gap(s, lo, mid), gap(s, mid + 1, hi)));
    }
}
