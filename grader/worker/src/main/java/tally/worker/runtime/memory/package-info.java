/**
 * Measures the memory that a solution holds, by following references and sizing each object in one
 * fixed model. It never asks the JVM or its collector, so the bytes are the same everywhere.
 */
@NullMarked
package tally.worker.runtime.memory;

import org.jspecify.annotations.NullMarked;
