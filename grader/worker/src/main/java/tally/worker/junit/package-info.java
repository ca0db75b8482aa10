/** Discovers and runs checks, and turns JUnit's events into outcomes. */
@NullMarked
package tally.worker.junit;

import org.jspecify.annotations.NullMarked;
