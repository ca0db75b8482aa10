/** What people read: the terminal's report, the spreadsheet and the pages. */
@NullMarked
package tally.engine.report;

import org.jspecify.annotations.NullMarked;
