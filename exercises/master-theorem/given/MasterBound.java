/** A case of the master theorem, and its bound Θ(n^exponent log^logs n). */
public record MasterBound(Case which, double exponent, int logs) {
  /** Where in the recursion tree most of the work is done. */
  public enum Case {
    ROOT_HEAVY,
    BALANCED,
    LEAF_HEAVY
  }
}
