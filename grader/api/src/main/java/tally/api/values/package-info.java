/**
 * Takes any input or answer apart, to copy it and to write it as text. Checks do not import this
 * package, and it may change in any release.
 */
@NullMarked
package tally.api.values;

import org.jspecify.annotations.NullMarked;
