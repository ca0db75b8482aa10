package sorting;

import java.util.*;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        Collections.shuffle(Arrays.asList(a));
        sort(Arrays.asList(a), order);
    }

    private static <T> void sort(List<T> part, Comparator<? super T> order) {
        int n = part.size();
        if (n <= 32) {
            for (int i = 1; i < n; i++)
                for (int j = i; j > 0 && order.compare(part.get(j), part.get(j - 1)) < 0; j--) Collections.swap(part, j, j - 1);
            return;
        }
        T pivot = part.get(0);
        int i = 1, j = n - 1;
        while (true) {
            while (i <= j && order.compare(part.get(i), pivot) < 0) i++;
            while (order.compare(part.get(j), pivot) > 0) j--;
            if (i >= j) break;
            Collections.swap(part, i++, j--);
        }
        Collections.swap(part, 0, j);
        sort(part.subList(0, j), order);
        sort(part.subList(j + 1, n), order);
    }
}
