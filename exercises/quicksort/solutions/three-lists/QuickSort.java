import java.util.*;

public class QuickSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        write(Arrays.asList(a), a, 0, order);
    }

    static <T> void write(List<T> items, T[] out, int at, Comparator<? super T> order) {
        if (items.isEmpty()) return;
        T pivot = items.get(new Random().nextInt(items.size()));
        List<T> less = new ArrayList<>(), same = new ArrayList<>(), more = new ArrayList<>();
        for (T item : items) {
            int c = order.compare(item, pivot);
            (c < 0 ? less : c > 0 ? more : same).add(item);
        }
        write(less, out, at, order);
        at += less.size();
        for (T item : same) out[at++] = item;
        write(more, out, at, order);
    }
}
