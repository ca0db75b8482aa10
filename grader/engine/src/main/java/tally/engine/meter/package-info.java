/**
 * Counts what instrumented code does, and stops it when a budget is spent. All state is static: a
 * worker runs submitted code on one thread.
 */
@NullMarked
package tally.engine.meter;

import org.jspecify.annotations.NullMarked;
