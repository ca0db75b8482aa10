package tally.engine.model.result;

/** When a student may see a check. */
public enum Visibility {
  VISIBLE,
  HIDDEN,
  AFTER_DUE_DATE
}
