/** Reads submissions as they arrive, and picks the files that bear on an exercise. */
@NullMarked
package tally.engine.intake;

import org.jspecify.annotations.NullMarked;
