package tally.engine.grading;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Results;
import tally.engine.store.GradeChanges;

/**
 * What a run over a class found.
 *
 * @param changes null when the folder held no earlier results
 * @param outlived a sentence for each override or fix whose cause may be gone
 * @param pastDueDate the ids of those whose pages show the checks that wait for the due date
 */
public record RunReport(
    Results results,
    @Nullable GradeChanges changes,
    List<String> outlived,
    Set<String> pastDueDate) {}
