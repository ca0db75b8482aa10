/** Reads a course, from a folder or from tally.jar, and says what is wrong with a bad one. */
@NullMarked
package tally.engine.course;

import org.jspecify.annotations.NullMarked;
