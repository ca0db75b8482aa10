package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FixedFile;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.CorrectionHistory.Entry;
import tally.engine.store.Enrolment;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;

/**
 * Finds the overrides and fixes that may have outlived their cause, by comparing what each was
 * first applied to with what it is applied to now.
 */
public final class OutlivedCorrections {
  private final Map<String, Entry> earlier = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  public OutlivedCorrections(List<Entry> history) {
    history.forEach(entry -> earlier.putIfAbsent(entry.key(), entry));
  }

  /** Examines one student's corrections and fixes against the result that was measured. */
  public void examine(
      Enrolment student,
      SubmissionResult measured,
      List<AssignmentSummary.Mark> marks,
      List<Correction> corrections) {
    for (Correction row : corrections) {
      if (row.changesTheGrade()) {
        compare(now(row, measured, marks), describe(row), "edit its reason to keep it");
      }
    }
    for (FixedFile fix : student.fixes()) {
      String key = new Digest().add(student.id()).add(fix.path()).add(fix.fixed()).hex();
      compare(
          new Entry(student.id(), key, fix.handedIn(), null, null, null),
          "the fix to " + fix.path(),
          "make it again from the new file");
    }
  }

  /** What each correction was first applied to, with a doubt where that has changed. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  private void compare(Entry now, String what, String remedy) {
    Entry first = earlier.getOrDefault(now.key(), now);
    List<String> changes = new ArrayList<>();
    if (!first.work().equals(now.work())) {
      changes.add("the work has changed");
    }
    if (!shown(first.maxScore()).equals(shown(now.maxScore()))) {
      changes.add(
          "the points have gone from " + shown(first.maxScore()) + " to " + shown(now.maxScore()));
    } else if (!shown(first.measured()).equals(shown(now.measured()))) {
      changes.add(
          "the measured score has gone from "
              + shown(first.measured())
              + " to "
              + shown(now.measured()));
    }
    entries.add(
        first.doubting(
            changes.isEmpty()
                ? null
                : "%s: %s is still applied, but since it was written %s. Remove it, or %s."
                    .formatted(now.student(), what, String.join(" and ", changes), remedy)));
  }

  private static Entry now(
      Correction row, SubmissionResult result, List<AssignmentSummary.Mark> marks) {
    List<ExerciseResult> own =
        result.exercises().stream().filter(it -> it.id().equals(row.exercise())).toList();
    List<AssignmentSummary.Mark> mark =
        marks.stream().filter(it -> it.name().equals(row.exercise())).toList();
    List<ExerciseResult> covered = own.isEmpty() ? result.exercises() : own;
    Digest work = new Digest();
    covered.stream()
        .flatMap(exercise -> exercise.sources().stream())
        .map(TextFile::text)
        .sorted()
        .distinct()
        .forEach(work::add);
    BigDecimal most = ScoreMath.sum(covered, ExerciseResult::maxScore);
    if (own.isEmpty()) {
      most =
          mark.isEmpty()
              ? most.add(ScoreMath.sum(marks, AssignmentSummary.Mark::maxScore))
              : mark.get(0).maxScore();
    }
    // A mark or a deduction does not rest on what the checks found. Points given back do.
    boolean restsOnChecks =
        mark.isEmpty()
            && (row.score() != null || (row.adjust() != null && row.adjust().signum() > 0));
    String key = new Digest().add(row.student()).add(describe(row)).add(row.reason()).hex();
    return new Entry(
        row.student(),
        key,
        work.hex(),
        row.excused() ? null : ScoreMath.tidy(most),
        restsOnChecks ? ScoreMath.sum(covered, ExerciseResult::score) : null,
        null);
  }

  private static String describe(Correction row) {
    if (row.excused()) {
      return "the excuse";
    }
    BigDecimal adjust = row.adjust();
    return row.score() != null || adjust == null
        ? "the override of " + row.exercise() + " to " + shown(row.score())
        : "the adjustment of " + row.exercise() + " by " + FinalScore.signed(adjust);
  }

  private static String shown(@Nullable BigDecimal points) {
    return points == null ? "none" : Corrections.plain(points);
  }
}
