import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length == 1) return;
        T[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        sort(left, order);
        sort(right, order);
        for (int i = 0, j = 0, k = 0; k < a.length; k++) {
            if (j == right.length || i < left.length && order.compare(left[i], right[j]) <= 0) a[k] = left[i++];
            else a[k] = right[j++];
        }
    }
}
