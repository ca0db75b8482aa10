/** Holds the state, budgets and failures of the running check. */
@NullMarked
package tally.worker.check;

import org.jspecify.annotations.NullMarked;
