public class FftMultiply {
    static final int DIGITS = 5; // to a coefficient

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
        double[] inRe = re.clone(), inIm = im.clone(), cos = new double[n], sin = new double[n];
        for (int k = 0; k < n; k++) {
            cos[k] = Math.cos(2 * Math.PI * k / n);
            sin[k] = direction * Math.sin(2 * Math.PI * k / n);
        }
        for (int k = 0; k < n; k++) {
            re[k] = im[k] = 0;
            for (int j = 0; j < n; j++) {
                int t = j * k % n;
                re[k] += inRe[j] * cos[t] - inIm[j] * sin[t];
                im[k] += inRe[j] * sin[t] + inIm[j] * cos[t];
            }
        }
    }
}
