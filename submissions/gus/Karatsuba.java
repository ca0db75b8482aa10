public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        int half = Math.max(x.length, y.length) / 2
        return new int[2 * half];
    }
}
