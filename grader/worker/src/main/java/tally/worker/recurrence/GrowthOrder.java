package tally.worker.recurrence;

/** Growth like n^exponent log^logs n. */
record GrowthOrder(int exponent, int logs) {
  static final GrowthOrder CONSTANT = new GrowthOrder(0, 0);

  boolean exceeds(double otherExponent, int otherLogs) {
    return exponent > otherExponent || (exponent == otherExponent && logs > otherLogs);
  }
}
