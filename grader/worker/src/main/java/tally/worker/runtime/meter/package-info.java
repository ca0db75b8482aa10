/**
 * Counts what instrumented code does and stops it when a budget is spent, in static state, since a
 * worker runs submitted code on one thread.
 */
@NullMarked
package tally.worker.runtime.meter;

import org.jspecify.annotations.NullMarked;
