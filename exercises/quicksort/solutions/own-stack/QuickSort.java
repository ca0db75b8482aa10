import java.util.*;

public class QuickSort {
    record Range(int lo, int hi) {}

    public static <T> void sort(T[] a, Comparator<? super T> order) {
        Deque<Range> todo = new ArrayDeque<>();
        todo.push(new Range(0, a.length - 1));
        while (!todo.isEmpty()) {
            Range r = todo.pop();
            if (r.lo() >= r.hi()) continue;
            T pivot = a[r.lo() + (int) (Math.random() * (r.hi() - r.lo() + 1))];
            int i = r.lo(), j = r.hi();
            while (i <= j) {
                while (order.compare(a[i], pivot) < 0) i++;
                while (order.compare(a[j], pivot) > 0) j--;
                if (i <= j) { T t = a[i]; a[i++] = a[j]; a[j--] = t; }
            }
            todo.push(new Range(r.lo(), j));
            todo.push(new Range(i, r.hi()));
        }
    }
}
