/** Compares a value with the expected one, and finds where they first differ. */
@NullMarked
package tally.worker.check.values;

import org.jspecify.annotations.NullMarked;
