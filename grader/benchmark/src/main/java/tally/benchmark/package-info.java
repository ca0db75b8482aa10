/** Measures Tally beside the usual ways of grading. Start it with {@code grader/benchmark/run}. */
@NullMarked
package tally.benchmark;

import org.jspecify.annotations.NullMarked;
