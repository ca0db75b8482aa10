/**
 * Implements {@link tally.api.Ladder}: runs inputs of growing size, and judges how the cost grows.
 */
@NullMarked
package tally.worker.check.ladder;

import org.jspecify.annotations.NullMarked;
