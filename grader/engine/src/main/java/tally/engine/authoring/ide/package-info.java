/** Writes the Maven files that let an IDE open a kit or a course. */
@NullMarked
package tally.engine.authoring.ide;

import org.jspecify.annotations.NullMarked;
