/** Reads a solution that comes with no exercise: its methods, and the types that they take. */
@NullMarked
package tally.engine.cost.solution;

import org.jspecify.annotations.NullMarked;
