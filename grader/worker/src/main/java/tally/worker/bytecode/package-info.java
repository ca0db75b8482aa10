/** Reads, writes and names classes, for every package that rewrites them. */
@NullMarked
package tally.worker.bytecode;

import org.jspecify.annotations.NullMarked;
