/** Stands in for a check's inputs and ladder during a hunt, and searches for inputs that fail. */
@NullMarked
package tally.worker.check.hunt;

import org.jspecify.annotations.NullMarked;
