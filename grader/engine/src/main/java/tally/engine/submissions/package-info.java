/** Reads students' work, and picks the files for each exercise. */
@NullMarked
package tally.engine.submissions;

import org.jspecify.annotations.NullMarked;
