import java.math.BigInteger;

public class HalvingMultiply {
  public static BigInteger multiply(BigInteger x, BigInteger y) {
    BigInteger total = BigInteger.ZERO;
    for (char bit : y.toString(2).toCharArray()) {
      total = total.add(total);
      if (bit == '1') total = total.add(x);
    }
    return total;
  }
}
