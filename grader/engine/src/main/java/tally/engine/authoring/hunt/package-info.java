/** Hunts for inputs on which work with full marks is wrong or too slow. */
@NullMarked
package tally.engine.authoring.hunt;

import org.jspecify.annotations.NullMarked;
