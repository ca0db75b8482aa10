/** Turns the outcomes of checks into points. */
@NullMarked
package tally.engine.scoring;

import org.jspecify.annotations.NullMarked;
