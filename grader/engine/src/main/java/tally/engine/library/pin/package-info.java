/** The functions of pins.txt: stand-ins for everything that could differ between two runs. */
@NullMarked
package tally.engine.library.pin;

import org.jspecify.annotations.NullMarked;
