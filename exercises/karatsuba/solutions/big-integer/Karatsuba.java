import java.math.BigInteger;

public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        String product = value(x).multiply(value(y)).toString();
        return new StringBuilder(product).reverse().chars().map(c -> c - '0').toArray();
    }

    private static BigInteger value(int[] digits) {
        StringBuilder text = new StringBuilder();
        for (int digit : digits) text.append(digit);
        return new BigInteger(text.reverse().toString());
    }
}
