package tally.engine.model;

import java.math.BigDecimal;

/** A TA's correction. The exercise's score is the corrected one; this keeps what was measured. */
public record ScoreOverride(BigDecimal measuredScore, String reason) {}
