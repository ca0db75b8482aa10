import java.util.Comparator;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        // TODO
    }
}
