package edu.example.sorting;

import java.lang.reflect.Array;
import java.util.Comparator;

public final class MergeSort {
    private static final int CUTOFF = 16;

    @SuppressWarnings("unchecked")
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        T[] aux = (T[]) Array.newInstance(a.getClass().getComponentType(), a.length);
        sort(a, aux, 0, a.length - 1, order);
    }

    private static <T> void sort(T[] a, T[] aux, int lo, int hi, Comparator<? super T> c) {
        if (hi - lo < CUTOFF) {
            for (int i = lo + 1; i <= hi; i++)
                for (int j = i; j > lo && c.compare(a[j], a[j - 1]) < 0; j--) {
                    T t = a[j]; a[j] = a[j - 1]; a[j - 1] = t;
                }
            return;
        }
        int mid = lo + (hi - lo) / 2;
        sort(a, aux, lo, mid, c);
        sort(a, aux, mid + 1, hi, c);
        if (c.compare(a[mid], a[mid + 1]) <= 0) return; // already in order
        System.arraycopy(a, lo, aux, lo, mid - lo + 1);
        int i = lo, j = mid + 1, k = lo;
        while (i <= mid) a[k++] = j <= hi && c.compare(a[j], aux[i]) < 0 ? a[j++] : aux[i++];
        assert k == j;
    }
}
