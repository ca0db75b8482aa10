/** The options that several commands share. */
@NullMarked
package tally.cli.options;

import org.jspecify.annotations.NullMarked;
