/** Prepares and renders the data of the HTML pages. */
@NullMarked
package tally.engine.report.html;

import org.jspecify.annotations.NullMarked;
