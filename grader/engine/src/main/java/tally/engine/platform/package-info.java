/** One student's result in the form that an autograder platform reads. */
@NullMarked
package tally.engine.platform;

import org.jspecify.annotations.NullMarked;
