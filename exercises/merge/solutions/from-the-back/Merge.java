import java.util.Comparator;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        System.arraycopy(left, 0, into, 0, left.length);
        for (int i = left.length - 1, j = right.length - 1, k = into.length - 1; j >= 0; k--)
            into[k] = i >= 0 && order.compare(into[i], right[j]) > 0 ? into[i--] : right[j--];
    }
}
