package tally.protocol.outcome;

/** When a student may see a check. */
public enum Visibility {
  VISIBLE,
  HIDDEN,
  AFTER_DUE_DATE
}
