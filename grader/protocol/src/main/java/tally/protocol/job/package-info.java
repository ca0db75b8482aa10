/** What a worker is given, and what it gives back. */
@NullMarked
package tally.protocol.job;

import org.jspecify.annotations.NullMarked;
