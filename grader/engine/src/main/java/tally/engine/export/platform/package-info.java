/** Writes one student's result in the format that an autograder platform reads. */
@NullMarked
package tally.engine.export.platform;

import org.jspecify.annotations.NullMarked;
