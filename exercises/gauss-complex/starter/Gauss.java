import java.util.function.LongBinaryOperator;

public class Gauss {
  /** Returns (a + bi)(c + di) as {real part, imaginary part}. Multiply only by calling times. */
  public static long[] multiply(long a, long b, long c, long d, LongBinaryOperator times) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
