package tally.protocol.wire;

/** Names the worker's entry points for the parent, which must not be compiled against it. */
public final class WorkerEntry {
  public static final String MAIN_CLASS = "tally.worker.WorkerMain";

  /** Runs an encoded ReplayJob: {@code main} from standard input, and {@code replay(byte[])}. */
  public static final String REPLAY_CLASS = "tally.worker.ReplayMain";

  private WorkerEntry() {}
}
