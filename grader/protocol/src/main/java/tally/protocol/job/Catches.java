package tally.protocol.job;

/**
 * How many of a check's generated inputs a solution fails, where other inputs might miss its fault.
 *
 * @param tried all the generated inputs that were run
 */
public record Catches(int caught, int tried) {
  /** A fault that is met this often on average is missed on under 1% of seeds. */
  public static final int ENOUGH = 5;

  public static final Catches NONE = new Catches(0, 0);

  public Catches plus(Catches other) {
    return new Catches(caught + other.caught, tried + other.tried);
  }
}
