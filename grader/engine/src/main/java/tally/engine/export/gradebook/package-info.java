/** Fills one column of a gradebook exported from a course site, ready to import. */
@NullMarked
package tally.engine.export.gradebook;

import org.jspecify.annotations.NullMarked;
