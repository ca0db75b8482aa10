/** Implements {@code tally bundle}: builds what an instructor uploads to an autograder platform. */
@NullMarked
package tally.engine.authoring.bundle;

import org.jspecify.annotations.NullMarked;
