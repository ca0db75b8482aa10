/** Builds what an instructor uploads to an autograder platform. */
@NullMarked
package tally.engine.bundle;

import org.jspecify.annotations.NullMarked;
