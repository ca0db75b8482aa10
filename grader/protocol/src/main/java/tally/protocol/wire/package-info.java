/** The requests and replies between the parent and a worker, and their binary form. */
@NullMarked
package tally.protocol.wire;

import org.jspecify.annotations.NullMarked;
