/** How records travel between the parent and a worker, and into the cache. */
@NullMarked
package tally.engine.wire;

import org.jspecify.annotations.NullMarked;
