/** Gives jobs to workers, detects hangs, and retries on a new worker. */
@NullMarked
package tally.engine.pool;

import org.jspecify.annotations.NullMarked;
