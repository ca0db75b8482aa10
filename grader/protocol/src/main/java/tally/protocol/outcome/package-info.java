/** What one check measured: its status, its counts by input size, and its recurrence. */
@NullMarked
package tally.protocol.outcome;

import org.jspecify.annotations.NullMarked;
