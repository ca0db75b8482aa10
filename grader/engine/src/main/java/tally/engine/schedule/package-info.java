/** Starts worker JVMs, hands them jobs, and replaces the ones that hang or die. */
@NullMarked
package tally.engine.schedule;

import org.jspecify.annotations.NullMarked;
