package tally.protocol.job;

/**
 * The reference's answer to one input, and what it cost.
 *
 * @param text the answer as Java would write it, cut short when it is long
 */
public record Answer(long digest, String text, Counts counts) {}
