public class GradeSchool {
    public static int[] multiply(int[] x, int[] y) {
        long product = value(x) * value(y);
        int[] digits = new int[x.length + y.length];
        for (int i = 0; i < digits.length; i++, product /= 10) digits[i] = (int) (product % 10);
        return digits;
    }

    static long value(int[] digits) {
        long value = 0;
        for (int i = digits.length - 1; i >= 0; i--) value = 10 * value + digits[i];
        return value;
    }
}
