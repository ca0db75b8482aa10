/**
 * Writes the terminal report and grades.csv, and filters hidden checks out of what students see.
 */
@NullMarked
package tally.engine.report;

import org.jspecify.annotations.NullMarked;
