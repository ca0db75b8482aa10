import java.math.BigInteger;
import java.util.function.UnaryOperator;

public class BySquaring {
    public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
        BigInteger plus = square.apply(x.add(y)).subtract(square.apply(x));
        BigInteger minus = square.apply(x.subtract(y)).subtract(square.apply(x));
        return plus.subtract(minus).shiftRight(2);
    }
}
