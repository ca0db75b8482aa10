import java.util.Comparator;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        rest(left, 0, right, 0, into, order);
    }

    static <T> void rest(T[] x, int i, T[] y, int j, T[] out, Comparator<? super T> order) {
        if (i + j == out.length) return;
        if (j == y.length || i < x.length && order.compare(x[i], y[j]) <= 0) {
            out[i + j] = x[i];
            rest(x, i + 1, y, j, out, order);
        } else {
            out[i + j] = y[j];
            rest(x, i, y, j + 1, out, order);
        }
    }
}
