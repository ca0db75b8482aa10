public class MasterTheorem {
  /** The case and the bound of T(n) = a T(n/b) + Theta(n^d). */
  public static MasterBound solve(long a, int b, int d) {
    throw new UnsupportedOperationException("MasterTheorem.solve is not written yet");
  }
}
