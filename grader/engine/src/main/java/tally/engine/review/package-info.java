/**
 * Marking by hand: a graded class as the markers' files now make it, and the rows that a marker's
 * actions write. It knows nothing of HTTP or HTML.
 */
@NullMarked
package tally.engine.review;

import org.jspecify.annotations.NullMarked;
