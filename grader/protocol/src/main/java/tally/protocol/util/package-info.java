/** Small helpers that both the parent and the worker use. */
@NullMarked
package tally.protocol.util;

import org.jspecify.annotations.NullMarked;
