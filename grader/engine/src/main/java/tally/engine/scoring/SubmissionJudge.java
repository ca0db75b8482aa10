package tally.engine.scoring;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tally.engine.model.ExerciseResult;
import tally.engine.model.GradingNote;
import tally.engine.model.ScoreMath;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.protocol.source.Selection;

/** Adds up one student's exercises. */
public final class SubmissionJudge {
  private SubmissionJudge() {}

  /** The student's result. Its notes include those that need attention. */
  public static SubmissionResult total(
      Submission submission, Collection<Selection> selections, List<ExerciseResult> exercises) {
    Set<String> notes = new LinkedHashSet<>(submission.notes());
    Set<String> attention = new LinkedHashSet<>(submission.attention());
    for (Selection selection : selections) {
      notes.addAll(selection.notes());
      attention.addAll(selection.attention());
    }
    GradingNote.of(exercises).forEach(note -> attention.add(note.text()));
    notes.addAll(attention);
    return new SubmissionResult(
        submission.id(),
        submission.lmsId(),
        submission.late(),
        ScoreMath.sum(exercises, ExerciseResult::score),
        ScoreMath.sum(exercises, ExerciseResult::maxScore),
        List.copyOf(notes),
        List.copyOf(attention),
        List.copyOf(exercises),
        null);
  }
}
