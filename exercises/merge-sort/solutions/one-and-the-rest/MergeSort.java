import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length < 2) return;
        int mid = a.length - 1;
        T[] left = Arrays.copyOfRange(a, 0, mid);
        T[] right = Arrays.copyOfRange(a, mid, a.length);
        sort(left, order);
        sort(right, order);
        int i = 0, j = 0, k = 0;
        while (i < left.length && j < right.length)
            a[k++] = order.compare(left[i], right[j]) <= 0 ? left[i++] : right[j++];
        while (i < left.length) a[k++] = left[i++];
        while (j < right.length) a[k++] = right[j++];
    }
}
