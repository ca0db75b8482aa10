public class MergeSort {
    public static void sort(int[] a) {
        for (int i = 1; i < a.length; i++) {
            for (int j = i; j > 0 && a[j] < a[j - 1]; j--) {
                int moved = a[j];
                a[j] = a[j - 1];
                a[j - 1] = moved;
            }
        }
    }
}
