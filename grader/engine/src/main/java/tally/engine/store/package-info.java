/** Keeps the results folder: results.json, saved results, shards, and what changed between runs. */
@NullMarked
package tally.engine.store;

import org.jspecify.annotations.NullMarked;
