/**
 * The results folder: results.json, each student's saved result, shards, and a TA's corrections.
 */
@NullMarked
package tally.engine.store;

import org.jspecify.annotations.NullMarked;
