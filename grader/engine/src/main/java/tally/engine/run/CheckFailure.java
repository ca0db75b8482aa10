package tally.engine.run;

import org.jspecify.annotations.Nullable;
import tally.engine.model.source.Location;

/** A failure whose message is already written for the student. */
final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Location location;

  CheckFailure(String message, @Nullable Location location) {
    super(message);
    this.location = location;
  }

  @Nullable Location location() {
    return location;
  }
}
