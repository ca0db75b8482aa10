/** Source text, and the work that students hand in. */
@NullMarked
package tally.engine.model.source;

import org.jspecify.annotations.NullMarked;
