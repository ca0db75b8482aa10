/**
 * Puts the stages together in the parent process. Start with {@link tally.engine.pipeline.Grader}.
 */
@NullMarked
package tally.engine.pipeline;

import org.jspecify.annotations.NullMarked;
