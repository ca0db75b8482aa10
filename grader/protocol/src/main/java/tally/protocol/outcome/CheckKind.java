package tally.protocol.outcome;

/** Whether a check is about answers or about work. */
public enum CheckKind {
  CORRECTNESS,
  COST
}
