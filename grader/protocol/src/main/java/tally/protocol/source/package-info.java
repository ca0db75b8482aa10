/** A Java file, a place in it, and the files chosen for an exercise. */
@NullMarked
package tally.protocol.source;

import org.jspecify.annotations.NullMarked;
