/** Reads a recurrence and a hot line from what the meter saw on a ladder. */
@NullMarked
package tally.engine.explain;

import org.jspecify.annotations.NullMarked;
