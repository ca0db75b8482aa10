package edu.algo;

import org.junit.Assert;
import org.junit.Test;

public class MergeSortTest {
    @Test
    public void sortsThree() {
        Integer[] a = {3, 1, 2};
        MergeSort.sort(a, Integer::compare);
        Assert.assertArrayEquals(new Integer[] {1, 2, 3}, a);
    }
}
