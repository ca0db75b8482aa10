/** Tells the order of growth from counts at several sizes. It runs no code and keeps no state. */
@NullMarked
package tally.worker.growth;

import org.jspecify.annotations.NullMarked;
