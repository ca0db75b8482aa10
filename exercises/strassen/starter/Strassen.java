public class Strassen {
  /** The product of two n by n matrices. */
  public static long[][] multiply(long[][] a, long[][] b) {
    throw new UnsupportedOperationException("Strassen.multiply is not written yet");
  }
}
