/** Submissions and scores, which the worker cannot see. */
@NullMarked
package tally.engine.model;

import org.jspecify.annotations.NullMarked;
