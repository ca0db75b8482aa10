package tally.api;

/**
 * Assertions on the cost of a data structure, over sequences of growing size n. Each holds on every
 * family of sequences, and fails a faster-growing order even by one factor of log n.
 */
public interface OperationsClimb {
  /**
   * The average cost of a call grows no faster than this, the constructor aside. Where operations
   * insert and remove, the structure's costly calls are found and then provoked again and again.
   */
  OperationsClimb assertAmortised(Metric metric, Growth growth);

  /**
   * The costliest call to the named operation grows no faster than this. "new" is the constructor.
   */
  OperationsClimb assertEachCall(String operation, Metric metric, Growth growth);

  /**
   * The bytes held between calls grow no faster than this in the number of items held then. So a
   * structure that has been emptied must have given its memory back.
   */
  OperationsClimb assertHeld(Growth growth);

  /**
   * At the top size, a whole sequence with its constructor costs at most this many times the
   * reference's.
   */
  default OperationsClimb assertTimesReference(Metric metric, double times) {
    throw new UnsupportedOperationException("This climb cannot compare with the reference");
  }

  /** The same for the calls to one operation, taken together. "new" is the constructor. */
  default OperationsClimb assertTimesReference(String operation, Metric metric, double times) {
    throw new UnsupportedOperationException("This climb cannot compare with the reference");
  }

  /** Climbs to the top, holding every sequence to the limits that were set on the operations. */
  OperationsClimb assertBounds();

  /**
   * Makes the assertions after it judge the exponent alone, and allow it this much above the
   * bound's. A further factor of log n then passes.
   */
  OperationsClimb within(double tolerance);
}
