package tally.engine.model;

import java.math.BigDecimal;

/** An exercise of a run, and how many students of the whole class attempted it. */
public record ExerciseSummary(String id, String title, BigDecimal maxScore, int attempts) {}
