/** The commands of tally.jar. Each one parses its options and calls the engine. */
@NullMarked
package tally.cli;

import org.jspecify.annotations.NullMarked;
