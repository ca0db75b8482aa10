/** Reads the tables of JDK members, and compiles their formulas to bytecode. */
@NullMarked
package tally.engine.library.table;

import org.jspecify.annotations.NullMarked;
