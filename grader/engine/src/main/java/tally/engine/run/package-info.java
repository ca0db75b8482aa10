/**
 * Runs checks through the JUnit Platform launcher, and implements the check API: generated inputs,
 * shrinking and ladders. The reference's run records what a student's run is compared with.
 */
@NullMarked
package tally.engine.run;

import org.jspecify.annotations.NullMarked;
