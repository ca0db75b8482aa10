public class FftMultiply {
    static final int DIGITS = 3; // to a coefficient

    public static int[] multiply(int[] x, int[] y) {
        int n = 1;
        while (n * DIGITS < x.length + y.length + DIGITS) n <<= 1;
        double[] ar = pack(x, n), ai = new double[n], br = pack(y, n), bi = new double[n];
        fft(ar, ai, 1);
        fft(br, bi, 1);
        for (int i = 0; i < n; i++) {
            double re = ar[i] * br[i] - ai[i] * bi[i];
            ai[i] = ar[i] * bi[i] + ai[i] * br[i];
            ar[i] = re;
        }
        fft(ar, ai, -1);
        int[] digits = new int[n * DIGITS];
        long carry = 0;
        for (int i = 0; i < digits.length; i++) {
            if (i % DIGITS == 0) carry += Math.round(ar[i / DIGITS] / n);
            digits[i] = (int) (carry % 10);
            carry /= 10;
        }
        return digits;
    }

    static double[] pack(int[] x, int n) {
        double[] words = new double[n];
        for (int i = x.length - 1; i >= 0; i--) words[i / DIGITS] = 10 * words[i / DIGITS] + x[i];
        return words;
    }

    static void fft(double[] re, double[] im, int direction) {
        int n = re.length;
        for (int i = 1; i < n; i++) {
            int j = Integer.reverse(i) >>> (Integer.numberOfLeadingZeros(n) + 1);
            if (i < j) {
                double t = re[i]; re[i] = re[j]; re[j] = t;
                t = im[i]; im[i] = im[j]; im[j] = t;
            }
        }
        for (int half = 1; half < n; half *= 2) {
            for (int k = 0; k < half; k++) {
                double wr = Math.cos(Math.PI * k / half), wi = direction * Math.sin(Math.PI * k / half);
                for (int i = k; i < n; i += 2 * half) {
                    int j = i + half;
                    double tr = wr * re[j] - wi * im[j], ti = wr * im[j] + wi * re[j];
                    re[j] = re[i] - tr;
                    im[j] = im[i] - ti;
                    re[i] += tr;
                    im[i] += ti;
                }
            }
        }
    }
}
