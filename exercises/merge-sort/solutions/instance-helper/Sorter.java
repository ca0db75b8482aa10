package lab3;

import java.util.Comparator;

class Sorter<E> {
    static long merges = 0;

    private final E[] data;
    private final Object[] scratch;
    private final Comparator<? super E> cmp;

    Sorter(E[] data, Comparator<? super E> cmp) {
        this.data = data;
        this.scratch = new Object[data.length];
        this.cmp = cmp;
    }

    void sortRange(int start, int end) {
        if (end - start > 1) splitAndMerge(start, (start + end) / 2, end);
    }

    @SuppressWarnings("unchecked")
    private void splitAndMerge(int start, int mid, int end) {
        sortRange(start, mid);
        sortRange(mid, end);
        merges++;
        int i = start, j = mid;
        for (int k = start; k < end; k++) {
            if (i == mid) scratch[k] = data[j++];
            else if (j == end) scratch[k] = data[i++];
            else scratch[k] = less(j, i) ? data[j++] : data[i++];
        }
        for (int k = start; k < end; k++) data[k] = (E) scratch[k];
    }

    private boolean less(int i, int j) {
        return cmp.compare(data[i], data[j]) < 0;
    }
}
