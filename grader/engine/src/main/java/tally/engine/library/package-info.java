/** Rewrites a submission's calls into the JDK, so that they are priced, pinned or refused. */
@NullMarked
package tally.engine.library;

import org.jspecify.annotations.NullMarked;
