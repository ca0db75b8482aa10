import java.util.Arrays;

public class GradeSchool {
    public static int[] multiply(int[] x, int[] y) {
        int[] total = {0};
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                int[] term = new int[i + j + 2];
                term[i + j] = x[i] * y[j] % 10;
                term[i + j + 1] = x[i] * y[j] / 10;
                total = add(total, term);
            }
        }
        return total;
    }

    static int[] add(int[] a, int[] b) {
        int[] sum = new int[Math.max(a.length, b.length) + 1];
        int carry = 0;
        for (int i = 0; i < sum.length; i++) {
            carry += (i < a.length ? a[i] : 0) + (i < b.length ? b[i] : 0);
            sum[i] = carry % 10;
            carry /= 10;
        }
        return sum[sum.length - 1] == 0 ? Arrays.copyOf(sum, sum.length - 1) : sum;
    }
}
