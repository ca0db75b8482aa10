/** Implements {@code Operations}: runs sequences of calls on one object, and judges them. */
@NullMarked
package tally.worker.check.operations;

import org.jspecify.annotations.NullMarked;
