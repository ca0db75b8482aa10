/** Copies nothing: each call adds its product into the one result. */
public class FourWay {
    public static int[] multiply(int[] x, int[] y) {
        int[] out = new int[x.length + y.length];
        addProduct(x, 0, x.length, y, 0, y.length, out);
        int carry = 0;
        for (int i = 0; i < out.length; i++) {
            carry += out[i];
            out[i] = carry % 10;
            carry /= 10;
        }
        return out;
    }

    static void addProduct(int[] x, int xLo, int xHi, int[] y, int yLo, int yHi, int[] out) {
        if (xLo == xHi || yLo == yHi) return;
        if (xHi - xLo == 1 && yHi - yLo == 1) {
            out[xLo + yLo] += x[xLo] * y[yLo];
            return;
        }
        int xMid = (xLo + xHi) / 2, yMid = (yLo + yHi) / 2;
        addProduct(x, xLo, xMid, y, yLo, yMid, out);
        addProduct(x, xLo, xMid, y, yMid, yHi, out);
        addProduct(x, xMid, xHi, y, yLo, yMid, out);
        addProduct(x, xMid, xHi, y, yMid, yHi, out);
    }
}
