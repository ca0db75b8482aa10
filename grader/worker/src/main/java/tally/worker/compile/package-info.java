/** Compiles source to bytecode in memory, with the JDK's own compiler. */
@NullMarked
package tally.worker.compile;

import org.jspecify.annotations.NullMarked;
