package tally.protocol.outcome;

import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;

/**
 * The steps spent on one line.
 *
 * @param libraryCall the JDK call, such as {@code ArrayList.remove}, when it took most of them
 */
public record LineSteps(Location location, long steps, @Nullable String libraryCall) {}
