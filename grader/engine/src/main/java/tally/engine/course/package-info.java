/** Reads and validates a course's exercises, from a folder or from tally.jar. */
@NullMarked
package tally.engine.course;

import org.jspecify.annotations.NullMarked;
