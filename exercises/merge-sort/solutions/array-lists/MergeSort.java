import java.util.*;

public class MergeSort {
    public static <T> void sort(T[] a, Comparator<? super T> order) {
        List<T> result = mergeSort(new ArrayList<>(Arrays.asList(a)), order);
        for (int i = 0; i < a.length; i++) {
            a[i] = result.get(i);
        }
    }

    static <T> List<T> mergeSort(List<T> list, Comparator<? super T> order) {
        if (list.size() < 2) {
            return list;
        }
        int half = list.size() / 2;
        List<T> left = mergeSort(new ArrayList<>(list.subList(0, half)), order);
        List<T> right = mergeSort(new ArrayList<>(list.subList(half, list.size())), order);
        List<T> out = new ArrayList<>();
        int i = 0, j = 0;
        while (i < left.size() && j < right.size()) {
            out.add(order.compare(left.get(i), right.get(j)) <= 0 ? left.get(i++) : right.get(j++));
        }
        out.addAll(left.subList(i, left.size()));
        out.addAll(right.subList(j, right.size()));
        return out;
    }
}
