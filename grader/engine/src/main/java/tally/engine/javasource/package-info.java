/** Finds what a Java file declares and mentions, without compiling it. */
@NullMarked
package tally.engine.javasource;

import org.jspecify.annotations.NullMarked;
