import java.math.BigInteger;
import java.util.function.UnaryOperator;

public class BySquaring {
    public static BigInteger multiply(BigInteger x, BigInteger y, UnaryOperator<BigInteger> square) {
        return x.multiply(y);
    }
}
