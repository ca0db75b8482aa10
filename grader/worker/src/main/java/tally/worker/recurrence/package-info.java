/** Fits a recurrence T(n) to a call tree, and finds the line whose cost grows fastest. */
@NullMarked
package tally.worker.recurrence;

import org.jspecify.annotations.NullMarked;
