package tally.reference;

/** Multiplies every digit of x by every digit of y: Θ(n²) steps and Θ(n) memory. */
public final class GradeSchool {
  private GradeSchool() {}

  public static int[] multiply(int[] x, int[] y) {
    long[] columns = new long[x.length + y.length];
    for (int row = 0; row < x.length; row++) {
      long factor = x[row];
      int place = row;
      for (int digit : y) {
        columns[place++] += factor * digit;
      }
    }
    return Digits.carried(columns);
  }
}
