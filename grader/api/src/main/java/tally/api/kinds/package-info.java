/**
 * The random inputs and the known hard cases of each kind that {@code Generators} offers. Checks do
 * not import this package, and it may change in any release.
 */
@NullMarked
package tally.api.kinds;

import org.jspecify.annotations.NullMarked;
