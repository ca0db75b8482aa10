import java.util.function.BinaryOperator;

public class Power {
  /** The product of n copies of a, where one is the product of none. */
  public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
    throw new UnsupportedOperationException("Power.power is not written yet");
  }
}
