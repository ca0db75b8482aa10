import java.math.BigInteger;
import java.util.function.UnaryOperator;

public class BySquaring {
    public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
        BigInteger twice = square.apply(x.add(y)).subtract(square.apply(x)).subtract(square.apply(y));
        return twice.divide(BigInteger.TWO);
    }
}
