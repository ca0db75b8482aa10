/** Exercises as their authors wrote them. */
@NullMarked
package tally.engine.model.course;

import org.jspecify.annotations.NullMarked;
