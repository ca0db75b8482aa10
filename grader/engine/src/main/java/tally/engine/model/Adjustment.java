package tally.engine.model;

import java.math.BigDecimal;

/**
 * One step from the sum of a student's exercises to the final score.
 *
 * @param points signed
 * @param mark whether it belongs to a mark that a person gives
 */
public record Adjustment(BigDecimal points, String reason, boolean mark) {}
