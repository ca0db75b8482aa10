import java.util.Arrays;

public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        if (x.length == 1 && y.length == 1) {
            int p = x[0] * y[0];
            return strip(new int[] {p % 10, p / 10});
        }
        int n = Math.max(x.length, y.length);
        int m = n / 2;
        x = Arrays.copyOf(x, n);
        y = Arrays.copyOf(y, n);
        int[] b = Arrays.copyOfRange(x, 0, m);
        int[] a = Arrays.copyOfRange(x, m, n);
        int[] d = Arrays.copyOfRange(y, 0, m);
        int[] c = Arrays.copyOfRange(y, m, n);

        int[] ac = multiply(a, c);
        int[] bd = multiply(b, d);
        int[] mid = add(multiply(a, d), multiply(b, c));
        return add(add(shift(ac, 2 * m), shift(mid, m)), bd);
    }

    static int[] shift(int[] x, int places) {
        int[] r = new int[x.length + places];
        System.arraycopy(x, 0, r, places, x.length);
        return r;
    }

    static int[] add(int[] x, int[] y) {
        int[] r = new int[Math.max(x.length, y.length) + 1];
        int carry = 0;
        for (int i = 0; i < r.length; i++) {
            if (i < x.length) carry += x[i];
            if (i < y.length) carry += y[i];
            r[i] = carry % 10;
            carry /= 10;
        }
        return strip(r);
    }

    static int[] subtract(int[] x, int[] y) {
        int[] r = new int[x.length];
        int borrow = 0;
        for (int i = 0; i < r.length; i++) {
            r[i] = x[i] - borrow - (i < y.length ? y[i] : 0);
            borrow = r[i] < 0 ? 1 : 0;
            r[i] += 10 * borrow;
        }
        return strip(r);
    }

    static int[] strip(int[] x) {
        int n = x.length;
        while (n > 1 && x[n - 1] == 0) n--;
        return Arrays.copyOf(x, n);
    }
}
