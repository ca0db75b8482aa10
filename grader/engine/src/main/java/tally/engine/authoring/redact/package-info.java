/** Cuts hidden checks out of test source. */
@NullMarked
package tally.engine.authoring.redact;

import org.jspecify.annotations.NullMarked;
