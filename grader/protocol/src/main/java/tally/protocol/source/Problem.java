package tally.protocol.source;

import org.jspecify.annotations.Nullable;

/** A compile error or a wrong signature. */
public record Problem(@Nullable Location location, String message) {
  @Override
  public String toString() {
    return location == null ? message : location + ": " + message;
  }
}
