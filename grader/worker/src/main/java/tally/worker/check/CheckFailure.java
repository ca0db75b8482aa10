package tally.worker.check;

/** A failure whose message is already written for the student. */
public final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final transient RunFault fault;

  public CheckFailure(RunFault fault) {
    super(fault.message());
    this.fault = fault;
  }

  public RunFault fault() {
    return fault;
  }
}
