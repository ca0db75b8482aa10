import java.util.Arrays;
import java.util.Comparator;

// As in the lecture: merge takes the smaller head, then merges the rest.
public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length > 1) {
            T[] x = Arrays.copyOf(a, a.length / 2);
            T[] y = Arrays.copyOfRange(a, x.length, a.length);
            sort(x, order);
            sort(y, order);
            merge(x, 0, y, 0, a, order);
        }
    }

    static <T> void merge(T[] x, int i, T[] y, int j, T[] out, Comparator<? super T> order) {
        if (i == x.length) {
            System.arraycopy(y, j, out, i + j, y.length - j);
        } else if (j == y.length) {
            System.arraycopy(x, i, out, i + j, x.length - i);
        } else if (order.compare(x[i], y[j]) <= 0) {
            out[i + j] = x[i];
            merge(x, i + 1, y, j, out, order);
        } else {
            out[i + j] = y[j];
            merge(x, i, y, j + 1, out, order);
        }
    }
}
