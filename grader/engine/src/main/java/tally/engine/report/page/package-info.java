/** The HTML pages: what each shows, ready for the templates in {@code src/main/jte}. */
@NullMarked
package tally.engine.report.page;

import org.jspecify.annotations.NullMarked;
