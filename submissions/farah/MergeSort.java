import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length < 2) return;
        T[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        sort(left, order);
        sort(right, order);
        int i = 0, j = 0;
        while (i < left.length && j < right.length)
            a[i + j] = order.compare(left[i], right[j]) < 0 ? left[i++] : right[j++];
        while (i < left.length) a[i + j] = left[i++];
        while (j < right.length) a[i + j] = right[j++];
    }
}
