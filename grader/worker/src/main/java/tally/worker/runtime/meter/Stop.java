package tally.worker.runtime.meter;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * Why the meter stopped submitted code.
 *
 * @param message one or two sentences for the student, which name the line
 * @param runaway what the steps went to, where that is plain
 */
public record Stop(Kind kind, String message, @Nullable Location location, Runaway runaway) {
  /** Code that may never have ended. */
  public enum Runaway {
    NONE,
    /** One start of one loop. */
    LOOP,
    /** A recursion whose calls multiply exponentially. */
    EXPONENTIAL
  }

  /** What ran out or went wrong. */
  public enum Kind {
    STEPS,
    DEPTH,
    ALLOCATION,
    /** A real {@link OutOfMemoryError}, or another failure of the JVM. */
    MEMORY,
    /** A real {@link StackOverflowError}. */
    STACK,
    /** A banned or unsafe call. */
    REFUSED,
    /** A class initialiser spent its own budget. */
    INITIALISER
  }
}
