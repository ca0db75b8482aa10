/** Finds a method's orders of growth from its source alone, and words them. */
@NullMarked
package tally.engine.cost;

import org.jspecify.annotations.NullMarked;
