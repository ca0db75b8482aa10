import java.util.Arrays;

public class GradeSchool {
    public static int[] multiply(int[] x, int[] y) {
        int[] total = {0};
        for (int[] done = {0}; !Arrays.equals(done, y); done = add(done, new int[] {1})) {
            total = add(total, x);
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
