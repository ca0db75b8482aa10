/**
 * Builds what students get: a tally.jar that holds the reference's recorded runs in place of the
 * reference, and only the checks that they may see.
 */
@NullMarked
package tally.engine.kit;

import org.jspecify.annotations.NullMarked;
