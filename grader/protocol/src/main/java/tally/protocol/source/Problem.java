package tally.protocol.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A compile error or a wrong signature. */
public record Problem(@Nullable Location location, String message, Kind kind) {
  /** What the staff may need to know of it. */
  public enum Kind {
    ORDINARY,
    /** The code uses something of a later Java than the one that compiled it. */
    NEWER_JAVA
  }

  public Problem {
    // Earlier releases saved no kind.
    kind = Objects.requireNonNullElse(kind, Kind.ORDINARY);
  }

  public static Problem of(@Nullable Location location, String message) {
    return new Problem(location, message, Kind.ORDINARY);
  }

  @Override
  public String toString() {
    return location == null ? message : location + ": " + message;
  }
}
