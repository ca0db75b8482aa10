/** Rewrites submitted bytecode so that it reports to the meter. */
@NullMarked
package tally.engine.instrument;

import org.jspecify.annotations.NullMarked;
