/**
 * Implements {@link tally.api.Inputs}: generates inputs, compares answers, and shrinks an input
 * that fails.
 */
@NullMarked
package tally.worker.check.inputs;

import org.jspecify.annotations.NullMarked;
