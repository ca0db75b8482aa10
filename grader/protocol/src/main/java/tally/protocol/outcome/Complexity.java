package tally.protocol.outcome;

import org.jspecify.annotations.Nullable;

/**
 * A measured order of growth, n^exponent log^logs n. Exponential growth, and an order in several
 * sizes, have only their text.
 */
public record Complexity(@Nullable Double exponent, @Nullable Integer logs, String text) {}
