import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        Arrays.asList(a).sort(order);
    }
}
