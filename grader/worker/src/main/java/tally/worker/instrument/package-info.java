/** Inserts the step counters into a solution's bytecode before it runs. */
@NullMarked
package tally.worker.instrument;

import org.jspecify.annotations.NullMarked;
