package tally.worker.check;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/** A failure whose message is already written for the student. */
public final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Location location;

  public CheckFailure(String message, @Nullable Location location) {
    super(message);
    this.location = location;
  }

  public @Nullable Location location() {
    return location;
  }
}
