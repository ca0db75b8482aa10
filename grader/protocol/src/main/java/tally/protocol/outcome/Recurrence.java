package tally.protocol.outcome;

import org.jspecify.annotations.Nullable;

/**
 * T(n) = calls T(n / shrink) + Θ(n^workExponent log^workLogs n).
 *
 * @param shrink null for an uneven or subtractive split, which {@code text} describes
 */
public record Recurrence(
    int calls, @Nullable Integer shrink, int workExponent, int workLogs, String text) {}
