package tally.protocol.job;

/** The reference's answer to one input, and what it cost. */
public record Answer(ExpectedValue value, Counts counts) {
  /** A run of which only the cost is kept. */
  public static Answer costing(Counts counts) {
    return new Answer(ExpectedValue.NONE, counts);
  }
}
