import java.math.BigInteger;

public class Euclid {
  public static int divisor(int x) { return 1; }
}
