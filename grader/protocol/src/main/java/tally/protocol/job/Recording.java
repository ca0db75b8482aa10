package tally.protocol.job;

import java.util.Map;
import tally.protocol.outcome.Recursion;

/**
 * The reference's run of one check.
 *
 * @param answers by the input's key within the check
 * @param recursions by the key of the ladder's family and rung
 */
public record Recording(
    long steps, long depth, Map<String, Answer> answers, Map<String, Recursion> recursions) {}
