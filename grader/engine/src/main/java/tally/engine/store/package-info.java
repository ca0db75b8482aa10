/** Keeps the results folder: results.json, saved results, shards and a TA's overrides. */
@NullMarked
package tally.engine.store;

import org.jspecify.annotations.NullMarked;
