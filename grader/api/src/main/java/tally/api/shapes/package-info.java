/**
 * Turns one maker of random inputs into many, by handing it a {@link java.util.Random} whose draws
 * follow a pattern. Checks do not import this package, and it may change in any release.
 */
@NullMarked
package tally.api.shapes;

import org.jspecify.annotations.NullMarked;
