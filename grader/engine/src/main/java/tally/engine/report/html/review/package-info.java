/** The parts of the page that {@code tally review} serves. Their templates are in jte/review. */
@NullMarked
package tally.engine.report.html.review;

import org.jspecify.annotations.NullMarked;
