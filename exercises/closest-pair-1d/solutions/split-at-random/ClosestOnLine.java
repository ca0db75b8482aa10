package hw4;

import java.util.*;

public class ClosestOnLine {
    public static double distance(double[] xs) {
        if (xs.length < 2) return Double.POSITIVE_INFINITY;
        double pivot = xs[(int) (Math.random() * xs.length)];
        double[] less = Arrays.stream(xs).filter(x -> x < pivot).toArray();
        double[] more = Arrays.stream(xs).filter(x -> x > pivot).toArray();
        if (less.length + more.length < xs.length - 1) return 0;
        double best = Math.min(distance(less), distance(more));
        for (double x : xs) if (x != pivot) best = Math.min(best, Math.abs(x - pivot));
        return best;
    }
}
