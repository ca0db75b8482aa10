/** Fills one column of a gradebook that was exported from a course site, ready to import. */
@NullMarked
package tally.engine.gradebook;

import org.jspecify.annotations.NullMarked;
