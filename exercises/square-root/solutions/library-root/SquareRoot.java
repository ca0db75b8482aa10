import java.math.BigInteger;

public class SquareRoot {
    public static BigInteger floor(BigInteger a) {
        return a.sqrtAndRemainder()[0];
    }
}
