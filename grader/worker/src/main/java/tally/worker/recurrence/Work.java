package tally.worker.recurrence;

/** Growth like n^exponent log^logs n. */
record Work(int exponent, int logs) {
  static final Work CONSTANT = new Work(0, 0);

  boolean exceeds(double otherExponent, int otherLogs) {
    return exponent > otherExponent || (exponent == otherExponent && logs > otherLogs);
  }
}
