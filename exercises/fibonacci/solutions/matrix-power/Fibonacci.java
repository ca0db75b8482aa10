import java.math.BigInteger;

public class Fibonacci {
    public static BigInteger of(int n) {
        BigInteger[][] result = {{BigInteger.ONE, BigInteger.ZERO}, {BigInteger.ZERO, BigInteger.ONE}};
        BigInteger[][] base = {{BigInteger.ONE, BigInteger.ONE}, {BigInteger.ONE, BigInteger.ZERO}};
        while (n > 0) {
            if (n % 2 == 1) result = times(result, base);
            base = times(base, base);
            n /= 2;
        }
        return result[0][1];
    }

    static BigInteger[][] times(BigInteger[][] a, BigInteger[][] b) {
        BigInteger[][] c = new BigInteger[2][2];
        for (int i = 0; i < 2; i++)
            for (int j = 0; j < 2; j++)
                c[i][j] = a[i][0].multiply(b[0][j]).add(a[i][1].multiply(b[1][j]));
        return c;
    }
}
