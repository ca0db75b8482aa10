/** An exercise as its author wrote it. */
@NullMarked
package tally.protocol.exercise;

import org.jspecify.annotations.NullMarked;
