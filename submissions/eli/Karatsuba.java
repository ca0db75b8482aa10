public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        int[] result = new int[x.length + y.length];
        for (int i = 0; i < x.length; i++) {
            int carry = 0;
            for (int j = 0; j < y.length; j++) {
                int t = result[i + j] + x[i] * y[j] + carry;
                result[i + j] = t % 10;
                carry = t / 10;
            }
            result[i + y.length] = carry;
        }
        return result;
    }
}
