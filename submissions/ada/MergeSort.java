package hw2;

import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        if (a.length <= 1) return;
        T[] l = Arrays.copyOfRange(a, 0, a.length / 2);
        T[] r = Arrays.copyOfRange(a, a.length / 2, a.length);
        sort(l, order);
        sort(r, order);
        int i = 0, j = 0, k = 0;
        while (i < l.length && j < r.length) {
            if (order.compare(r[j], l[i]) < 0) a[k++] = r[j++];
            else a[k++] = l[i++];
        }
        while (i < l.length) a[k++] = l[i++];
        while (j < r.length) a[k++] = r[j++];
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        String[] words = in.nextLine().split(" ");
        String[] check = words.clone();
        Arrays.sort(check);
        sort(words, String::compareTo);
        System.out.println(Arrays.equals(words, check));
    }
}
