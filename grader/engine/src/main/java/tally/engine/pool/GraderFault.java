package tally.engine.pool;

/** A fault of the grader or the machine. It says nothing about a student's work. */
public final class GraderFault extends Exception {
  private static final long serialVersionUID = 1L;

  private final String detail;

  GraderFault(String summary, String detail) {
    super(summary);
    this.detail = detail;
  }

  /** A stack trace or the worker's last words. It may hold paths, so it is for the log alone. */
  public String detail() {
    return detail;
  }
}
