package tally.engine.model.result;

/** One count on one rung of a ladder. */
public record Measurement(String metric, String family, int n, long count, long referenceCount) {}
