/** Works out a method's inputs from its signature, and writes their generators as Java source. */
@NullMarked
package tally.engine.cost.inputs;

import org.jspecify.annotations.NullMarked;
