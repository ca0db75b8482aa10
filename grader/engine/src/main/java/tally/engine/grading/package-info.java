/**
 * Grades a class, starting from {@link tally.engine.grading.Grader}, which is the place to start
 * reading.
 */
@NullMarked
package tally.engine.grading;

import org.jspecify.annotations.NullMarked;
