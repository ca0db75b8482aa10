import java.util.Comparator;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {}
}
