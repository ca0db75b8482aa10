package tally.protocol.job;

import tally.protocol.source.Selection;

/** One check of one solution, to be run again under a debugger. */
public record ReplayJob(PreparedExercise exercise, Selection selection, PlannedCheck check) {}
