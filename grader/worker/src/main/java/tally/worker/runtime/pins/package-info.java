/** Gives solutions clocks, random numbers and hash codes that are the same on every run. */
@NullMarked
package tally.worker.runtime.pins;

import org.jspecify.annotations.NullMarked;
