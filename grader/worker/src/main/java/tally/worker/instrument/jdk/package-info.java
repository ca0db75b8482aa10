/** Rewrites each call from a solution to the JDK, to price, replace or refuse it. */
@NullMarked
package tally.worker.instrument.jdk;

import org.jspecify.annotations.NullMarked;
