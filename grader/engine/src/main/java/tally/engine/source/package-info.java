/** Turns bytes into text, and text into what the compiler's parser finds in it. */
@NullMarked
package tally.engine.source;

import org.jspecify.annotations.NullMarked;
