public class GradeSchool {
  /** Returns x times y. Digits are in base 10, least significant first. */
  public static int[] multiply(int[] x, int[] y) {
    throw new UnsupportedOperationException("Not written yet");
  }
}
