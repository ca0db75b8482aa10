/**
 * Fits a solution's classes to checks that were compiled against the reference: renames its
 * packages, compares its signatures, and makes each use of a missing member fail by itself.
 */
@NullMarked
package tally.engine.link;

import org.jspecify.annotations.NullMarked;
