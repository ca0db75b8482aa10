import java.util.Arrays;
import java.util.Comparator;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length < 2) return;
        T[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        sort(left, order);
        sort(right, order);
        int i = 0, j = 0;
        while (i < left.length) {
            if (j < right.length && order.compare(right[j], left[i]) < 0) {
                a[i + j] = right[j++];
            } else {
                a[i + j] = left[i];
            }
        }
    }
}
