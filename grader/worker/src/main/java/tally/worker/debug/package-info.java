/** Prepares a solution's classes so that a debugger stops in them on one chosen input. */
@NullMarked
package tally.worker.debug;

import org.jspecify.annotations.NullMarked;
