import java.util.Comparator;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        System.arraycopy(left, 0, into, 0, left.length);
        System.arraycopy(right, 0, into, left.length, right.length);
        for (int i = left.length; i < into.length; i++)
            for (int j = i; j > 0 && order.compare(into[j - 1], into[j]) > 0; j--) {
                T t = into[j]; into[j] = into[j - 1]; into[j - 1] = t;
            }
    }
}
