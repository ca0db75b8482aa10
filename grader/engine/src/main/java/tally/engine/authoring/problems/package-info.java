/** Imports an ICPC problem package as an exercise that is a program. */
@NullMarked
package tally.engine.authoring.problems;

import org.jspecify.annotations.NullMarked;
