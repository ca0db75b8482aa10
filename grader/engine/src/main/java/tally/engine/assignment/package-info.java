/**
 * Reads what the staff decide about an assignment, such as its roster, due date and corrections,
 * and takes each student from the measured score to the final one.
 */
@NullMarked
package tally.engine.assignment;

import org.jspecify.annotations.NullMarked;
