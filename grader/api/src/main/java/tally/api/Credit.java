package tally.api;

/** Partial credit within one check. */
public final class Credit {
  /** A failure that keeps a share of the check's points. */
  public static final class Partial extends AssertionError {
    private static final long serialVersionUID = 1L;

    private final double share;

    private Partial(double share, AssertionError cause) {
      super(cause.getMessage(), cause);
      this.share = share;
    }

    public double share() {
      return share;
    }
  }

  private Credit() {}

  /**
   * If the assertion fails, the check ends and keeps {@code share} of its points. A wrong answer on
   * a ladder still earns nothing.
   */
  public static void partial(double share, Runnable assertion) {
    if (!(share > 0 && share < 1)) {
      throw new IllegalArgumentException("Partial credit must lie between 0 and 1, not " + share);
    }
    try {
      assertion.run();
    } catch (AssertionError failure) {
      throw new Partial(share, failure);
    }
  }
}
