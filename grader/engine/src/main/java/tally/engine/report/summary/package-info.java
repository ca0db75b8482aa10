/** The wording and summaries that all reports share. */
@NullMarked
package tally.engine.report.summary;

import org.jspecify.annotations.NullMarked;
