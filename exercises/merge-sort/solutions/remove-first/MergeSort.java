import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        sorted(new ArrayList<>(Arrays.asList(a)), order).toArray(a);
    }

    static <T> List<T> sorted(List<T> items, Comparator<? super T> order) {
        if (items.size() <= 1) return items;
        int mid = items.size() / 2;
        List<T> x = sorted(new ArrayList<>(items.subList(0, mid)), order);
        List<T> y = sorted(new ArrayList<>(items.subList(mid, items.size())), order);
        List<T> merged = new ArrayList<>();
        while (!x.isEmpty() && !y.isEmpty())
            merged.add(order.compare(x.get(0), y.get(0)) <= 0 ? x.remove(0) : y.remove(0));
        merged.addAll(x);
        merged.addAll(y);
        return merged;
    }
}
