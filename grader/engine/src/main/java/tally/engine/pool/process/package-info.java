/** Starts one worker JVM, in a sandbox or as another user. */
@NullMarked
package tally.engine.pool.process;

import org.jspecify.annotations.NullMarked;
