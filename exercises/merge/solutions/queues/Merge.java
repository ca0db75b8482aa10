import java.util.*;

public class Merge {
    public static <T> void merge(T[] left, T[] right, T[] into, Comparator<? super T> order) {
        List<T> x = new LinkedList<>(List.of(left)), y = new LinkedList<>(List.of(right));
        List<T> out = new ArrayList<>();
        while (!x.isEmpty() && !y.isEmpty())
            out.add(order.compare(x.get(0), y.get(0)) <= 0 ? x.remove(0) : y.remove(0));
        out.addAll(x);
        out.addAll(y);
        out.toArray(into);
    }
}
