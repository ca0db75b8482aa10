/**
 * The algorithms of a course on divide and conquer, one to a class. Each class comment states the
 * cost, and the library depends on nothing but the JDK.
 *
 * <p>A number given as <em>digits</em> is an {@code int[]} in base 10, least significant first:
 * 1931 is {@code {1, 3, 9, 1}} and zero is {@code {0}}. Results have no leading zeros. lg is the
 * logarithm to base 2, and M(n) is the cost of one product of n-bit numbers. Inputs are left
 * unchanged unless a class says otherwise.
 */
@NullMarked
package tally.reference;

import org.jspecify.annotations.NullMarked;
