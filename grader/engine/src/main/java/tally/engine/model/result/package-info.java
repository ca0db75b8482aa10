/** Scores and their explanations: what results.json and the reports are made of. */
@NullMarked
package tally.engine.model.result;

import org.jspecify.annotations.NullMarked;
