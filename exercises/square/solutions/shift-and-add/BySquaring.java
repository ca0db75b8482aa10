import java.math.BigInteger;
import java.util.function.UnaryOperator;

public class BySquaring {
    public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
        BigInteger total = BigInteger.ZERO;
        BigInteger magnitude = y.abs();
        for (int i = 0; i < magnitude.bitLength(); i++) {
            if (magnitude.testBit(i)) total = total.add(x.shiftLeft(i));
        }
        return y.signum() < 0 ? total.negate() : total;
    }
}
