/** Small pieces for wording messages that any stage may use. */
@NullMarked
package tally.engine.text;

import org.jspecify.annotations.NullMarked;
