package tally.protocol.job;

/**
 * Something that an exercise's author should know about its tests, found by running the reference.
 */
public record Remark(Kind kind, String text) {
  /** Decides who is told, and whether {@code verify} fails. */
  public enum Kind {
    /** A method that is marked as a test and does not run. */
    UNRUN,
    /** A class, factory or source of cases that fails outside any test. */
    BROKEN,
    /** Grades may not be what the author meant. Whoever grades is told too. */
    WARNING,
    /** Only {@code verify} prints it. */
    NOTE
  }

  public boolean failsVerification() {
    return kind == Kind.UNRUN || kind == Kind.BROKEN;
  }
}
