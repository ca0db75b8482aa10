/** Writes an exercise from a solution alone. */
@NullMarked
package tally.engine.authoring.drafting;

import org.jspecify.annotations.NullMarked;
