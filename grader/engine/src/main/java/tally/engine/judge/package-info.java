/** Puts points on the outcomes of checks. */
@NullMarked
package tally.engine.judge;

import org.jspecify.annotations.NullMarked;
