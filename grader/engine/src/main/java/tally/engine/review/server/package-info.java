/** Serves a review to the marker's own browser, and to nothing else. */
@NullMarked
package tally.engine.review.server;

import org.jspecify.annotations.NullMarked;
