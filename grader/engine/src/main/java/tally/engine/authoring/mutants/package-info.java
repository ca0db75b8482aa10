/** Makes small faults in a reference solution, and finds those that its checks do not notice. */
@NullMarked
package tally.engine.authoring.mutants;

import org.jspecify.annotations.NullMarked;
