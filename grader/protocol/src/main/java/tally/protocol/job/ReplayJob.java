package tally.protocol.job;

import java.util.Map;
import tally.protocol.source.Selection;

/**
 * One check of one solution, to be run again under a debugger, with the files of {@code data/} that
 * it reads.
 */
public record ReplayJob(
    PreparedExercise exercise,
    Selection selection,
    PlannedCheck check,
    Map<String, byte[]> caseFiles) {}
