package tally.engine.store;

import java.math.BigDecimal;

/** A TA's score for one student and exercise, both by id. */
public record Correction(String student, String exercise, BigDecimal score, String reason) {}
