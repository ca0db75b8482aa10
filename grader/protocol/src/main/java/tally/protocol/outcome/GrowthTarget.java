package tally.protocol.outcome;

/** The growth that a check asks of a metric: n^exponent log^logs n. */
public record GrowthTarget(String metric, double exponent, int logs, String text) {}
