package lab3;

import java.util.Comparator;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        new Sorter<T>(a, order).sortRange(0, a.length);
    }
}
