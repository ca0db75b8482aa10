import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        T[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        sortHalf(left, order);
        sortHalf(right, order);
        int i = 0, j = 0, k = 0;
        while (i < left.length && j < right.length)
            a[k++] = order.compare(left[i], right[j]) <= 0 ? left[i++] : right[j++];
        while (i < left.length) a[k++] = left[i++];
        while (j < right.length) a[k++] = right[j++];
    }

    static <T> void sortHalf(T[] half, Comparator<? super T> order) {
        for (int i = 1; i < half.length; i++) {
            T item = half[i];
            int j = i;
            for (; j > 0 && order.compare(half[j - 1], item) > 0; j--) half[j] = half[j - 1];
            half[j] = item;
        }
    }
}
