package edu.algo.util;

import java.util.Comparator;

/** 合并两个有序数组。相等的时候先取左边的元素，所以排序是稳定的。 */
public class Merger {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        int i = 0, j = 0;
        for (int k = 0; k < into.length; k++) {
            boolean takeLeft = j == right.length || (i < left.length && order.compare(left[i], right[j]) <= 0);
            into[k] = takeLeft ? left[i++] : right[j++];
        }
    }
}
