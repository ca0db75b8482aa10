/**
 * Fits a student's classes to checks that were compiled against the reference, so that each use of
 * a missing member fails by itself.
 */
@NullMarked
package tally.worker.link;

import org.jspecify.annotations.NullMarked;
