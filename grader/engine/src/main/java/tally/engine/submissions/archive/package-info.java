/** Shows folders, zips and tars as one read-only tree, without unpacking them to disk. */
@NullMarked
package tally.engine.submissions.archive;

import org.jspecify.annotations.NullMarked;
