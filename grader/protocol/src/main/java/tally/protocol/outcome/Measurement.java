package tally.protocol.outcome;

/** One count on one rung of a ladder. */
public record Measurement(String metric, String family, int n, long count, long referenceCount) {}
