import java.util.*;

// Natural merge sort: find the runs, then merge neighbours until one is left.
public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        Queue<Deque<T>> runs = new ArrayDeque<>();
        Deque<T> run = null;
        for (T item : a) {
            if (run == null || order.compare(run.getLast(), item) > 0) runs.add(run = new ArrayDeque<>());
            run.addLast(item);
        }
        while (runs.size() > 1) {
            Queue<Deque<T>> next = new ArrayDeque<>();
            while (runs.size() > 1) next.add(merge(runs.poll(), runs.poll(), order));
            next.addAll(runs);
            runs = next;
        }
        int k = 0;
        for (Deque<T> only : runs) for (T item : only) a[k++] = item;
    }

    static <T> Deque<T> merge(Deque<T> x, Deque<T> y, Comparator<? super T> order) {
        Deque<T> out = new ArrayDeque<>();
        while (!x.isEmpty() && !y.isEmpty()) out.add(order.compare(x.peek(), y.peek()) > 0 ? y.poll() : x.poll());
        out.addAll(x);
        out.addAll(y);
        return out;
    }
}
