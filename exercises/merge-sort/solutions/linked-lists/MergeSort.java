import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sorted(new LinkedList<>(Arrays.asList(a)), order).toArray(a);
    }

    private static <T> List<T> sorted(List<T> items, Comparator<? super T> order) {
        if (items.size() <= 1) return items;
        List<T> front = new LinkedList<>();
        while (front.size() < items.size()) front.add(items.remove(0));
        List<T> x = sorted(front, order), y = sorted(items, order);
        List<T> merged = new LinkedList<>();
        while (!x.isEmpty() && !y.isEmpty()) {
            if (order.compare(x.get(0), y.get(0)) <= 0) merged.add(x.remove(0));
            else merged.add(y.remove(0));
        }
        merged.addAll(x);
        merged.addAll(y);
        return merged;
    }
}
