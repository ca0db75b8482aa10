package edu.algo;

import edu.algo.util.Merger;
import java.util.Arrays;
import java.util.Comparator;

/** 归并排序：先把数组分成两半，分别排序，然后合并。 */
public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length < 2) return; // 只有一个元素的数组已经有序
        T[] left = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
        sort(left, order);
        sort(right, order);
        Merger.merge(left, right, a, order);
    }
}
