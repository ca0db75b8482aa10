/** Small pieces for handling files that any stage may use. */
@NullMarked
package tally.engine.files;

import org.jspecify.annotations.NullMarked;
