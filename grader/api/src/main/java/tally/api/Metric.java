package tally.api;

/** What the meter counts while submitted code runs. */
public enum Metric {
  /** Bytecode instructions, plus the price of each library call. */
  STEPS,
  /** Multiplication instructions and {@code BigInteger} products. */
  MULTIPLICATIONS,
  /** Division and remainder instructions, and their {@code BigInteger} forms. */
  DIVISIONS,
  /** {@code BigInteger} products alone. */
  BIG_MULTIPLICATIONS,
  /** {@code BigInteger} divisions and remainders alone. */
  BIG_DIVISIONS,
  /** {@code BigInteger} operations that compute a number: sums, shifts, products and the like. */
  BIG_OPERATIONS,
  /** Array slots and objects. */
  ALLOCATION,
  /** The slots of the largest single array or library collection that was made or added to. */
  LARGEST_ALLOCATION,
  /** The deepest nesting of calls. */
  DEPTH,
  /** Calls to what the check handed in; see {@link Probe}. */
  PROBES,
  /**
   * Memory held: the most bytes that the solution can reach at one time, less its input. Sizes
   * follow one fixed model, so they are the same on every JVM.
   */
  BYTES
}
