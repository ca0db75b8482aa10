import java.util.Comparator;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {}
}
