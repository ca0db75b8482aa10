/**
 * Runs a solution as a program, from standard input to standard output, and compares that output.
 */
@NullMarked
package tally.worker.program;

import org.jspecify.annotations.NullMarked;
