/** What the parent and a worker say to each other. */
@NullMarked
package tally.engine.model.job;

import org.jspecify.annotations.NullMarked;
