/** Writes files atomically, reads resources, and words I/O errors for users. */
@NullMarked
package tally.engine.io;

import org.jspecify.annotations.NullMarked;
