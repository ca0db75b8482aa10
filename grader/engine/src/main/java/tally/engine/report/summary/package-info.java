/** What every report says in the same way: scores, folded checks, what needs a person. */
@NullMarked
package tally.engine.report.summary;

import org.jspecify.annotations.NullMarked;
