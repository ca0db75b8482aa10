/**
 * Implements {@code tally kit}: builds the students' tally.jar, with recorded runs in place of the
 * reference.
 */
@NullMarked
package tally.engine.authoring.kit;

import org.jspecify.annotations.NullMarked;
