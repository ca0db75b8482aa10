/** Writes to the terminal, and turns failures into messages and exit statuses. */
@NullMarked
package tally.cli.console;

import org.jspecify.annotations.NullMarked;
