/** Proves a course: references get full marks, starters none, known solutions their verdicts. */
@NullMarked
package tally.engine.verify;

import org.jspecify.annotations.NullMarked;
