/** Rewrites the instructor's tests so that they behave the same on every run. */
@NullMarked
package tally.worker.junit.rewrite;

import org.jspecify.annotations.NullMarked;
