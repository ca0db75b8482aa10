/** Tells whose work is whose in a class folder or a download from a course site. */
@NullMarked
package tally.engine.submissions.lms;

import org.jspecify.annotations.NullMarked;
