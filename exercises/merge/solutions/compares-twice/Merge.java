package hw2;

import java.util.Comparator;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        int i = 0, j = 0, k = 0;
        while (i < left.length && j < right.length) {
            if (order.compare(left[i], right[j]) <= 0) into[k++] = left[i++];
            else if (order.compare(left[i], right[j]) > 0) into[k++] = right[j++];
        }
        while (i < left.length) into[k++] = left[i++];
        while (j < right.length) into[k++] = right[j++];
    }
}
