import java.util.*;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        Arrays.sort(a, order);
    }
}
