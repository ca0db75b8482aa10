/**
 * Implements {@code tally verify}: references must get full marks, starters none, and known
 * solutions their verdicts.
 */
@NullMarked
package tally.engine.authoring.verify;

import org.jspecify.annotations.NullMarked;
