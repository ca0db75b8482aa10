import java.util.*;
import java.util.stream.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        List<T> sorted = sorted(Arrays.stream(a).collect(Collectors.toList()), order);
        IntStream.range(0, a.length).forEach(i -> a[i] = sorted.get(i));
    }

    private static <T> List<T> sorted(List<T> items, Comparator<? super T> order) {
        int n = items.size();
        if (n < 2) return items;
        List<Deque<T>> halves = Stream.of(items.stream().limit(n / 2), items.stream().skip(n / 2))
                .map(half -> sorted(half.collect(Collectors.toList()), order))
                .<Deque<T>>map(ArrayDeque::new)
                .collect(Collectors.toList());
        Deque<T> l = halves.get(0), r = halves.get(1);
        return IntStream.range(0, n)
                .mapToObj(i -> r.isEmpty() || !l.isEmpty() && order.compare(l.peek(), r.peek()) <= 0 ? l.poll() : r.poll())
                .collect(Collectors.toList());
    }
}
