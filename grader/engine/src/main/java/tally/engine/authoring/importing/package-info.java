/** Turns an instructor's solved project into an exercise: {@code tally import}. */
@NullMarked
package tally.engine.authoring.importing;

import org.jspecify.annotations.NullMarked;
