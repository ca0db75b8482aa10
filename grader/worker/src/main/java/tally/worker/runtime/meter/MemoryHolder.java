package tally.worker.runtime.meter;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.protocol.util.Amounts;

/**
 * The variable or static field through which the largest part of a run's peak memory was reached.
 *
 * @param name null for a value that is in no variable
 * @param location where it was set, if that is a submitted line
 */
public record MemoryHolder(@Nullable String name, @Nullable Location location, long bytes) {
  /** A sentence for the student. */
  public String sentence() {
    String holder = name == null ? location == null ? "the result" : "a value made" : name;
    String where = location == null ? "" : (name == null ? " at " : ", set at ") + location;
    return "Of those, " + Amounts.of(bytes) + " are held through " + holder + where + ".";
  }
}
