/** The immutable records that stages hand to each other. They hold data and no stage logic. */
@NullMarked
package tally.engine.model;

import org.jspecify.annotations.NullMarked;
