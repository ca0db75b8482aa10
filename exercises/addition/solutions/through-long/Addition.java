public class Addition {
    public static int[] add(int[] x, int[] y) {
        return toDigits(toLong(x) + toLong(y));
    }

    public static int[] subtract(int[] x, int[] y) {
        return toDigits(toLong(x) - toLong(y));
    }

    static long toLong(int[] digits) {
        long value = 0;
        for (int i = digits.length - 1; i >= 0; i--) value = 10 * value + digits[i];
        return value;
    }

    static int[] toDigits(long value) {
        int[] digits = new int[19];
        for (int i = 0; value > 0; i++, value /= 10) digits[i] = (int) (value % 10);
        return digits;
    }
}
