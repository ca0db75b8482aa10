package tally.protocol.wire;

/** Names the worker's main class for the parent, which must not be compiled against it. */
public final class WorkerEntry {
  public static final String MAIN_CLASS = "tally.worker.WorkerMain";

  private WorkerEntry() {}
}
