package tally.engine.report.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.MarkResult;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.Concern;
import tally.engine.report.summary.ExerciseStatistics;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.ExerciseStatus;

/** The staff's page. */
record ClassPage(
    Results results,
    Map<String, String> links,
    Map<String, String> fullLinks,
    List<String> outlived,
    List<Concern> concerns,
    List<ExerciseOverview> overviews) {
  /** Of a long list, this many are in sight before the reader asks for more. */
  static final int IN_SIGHT = 8;

  static ClassPage of(
      Results results,
      Map<String, String> links,
      Map<String, String> fullLinks,
      List<String> outlived) {
    return new ClassPage(
        results,
        links,
        fullLinks,
        outlived,
        Concern.of(results),
        ExerciseStatistics.of(results).stream().map(ExerciseOverview::new).toList());
  }

  long fullMarks() {
    return counted().stream().filter(ClassPage::isFull).count();
  }

  /**
   * The students whom the figures count: some exercise counts them, and none waits on the grader.
   */
  List<SubmissionResult> counted() {
    return results.submissions().stream()
        .filter(result -> !ScoreFormat.isPending(result))
        .filter(
            result ->
                overviews.stream().anyMatch(it -> it.standing().scored().containsKey(result.id())))
        .toList();
  }

  List<AssignmentSummary.Mark> marks() {
    return results.assignment() == null ? List.of() : results.assignment().marks();
  }

  /** The students about whom the staff decided more than the exercises' scores. */
  List<SubmissionResult> decided() {
    return results.submissions().stream()
        .filter(it -> !Wording.decisions(it.finalGrade()).isEmpty())
        .toList();
  }

  boolean hasOverrides() {
    return results.submissions().stream()
        .flatMap(result -> result.exercises().stream())
        .anyMatch(exercise -> exercise.override() != null);
  }

  /** The lower one when two share the middle. */
  String median() {
    List<BigDecimal> totals =
        counted().stream()
            .map(SubmissionResult::finalGrade)
            .map(FinalGrade::score)
            .filter(Objects::nonNull)
            .sorted()
            .toList();
    return totals.isEmpty()
        ? "–"
        : ScoreFormat.outOf(
            totals.get((totals.size() - 1) / 2),
            results.submissions().get(0).finalGrade().maxScore());
  }

  /** The words by which the table's menu picks this row. */
  static String tags(SubmissionResult result) {
    List<ExerciseResult> exercises = result.exercises();
    List<String> tags = new ArrayList<>(List.of(isFull(result) ? "full" : "short"));
    if (Concern.touch(result)) {
      tags.add("attention");
    }
    if (exercises.stream().anyMatch(exercise -> exercise.status() == ExerciseStatus.MISSING)) {
      tags.add("missing");
    }
    if (exercises.stream().anyMatch(exercise -> !exercise.problems().isEmpty())) {
      tags.add("unbuilt");
    }
    if (exercises.stream().anyMatch(exercise -> exercise.override() != null)) {
      tags.add("override");
    }
    if (result.finalGrade().marks().stream().anyMatch(MarkResult::pending)) {
      tags.add("pending");
    }
    if (Boolean.TRUE.equals(result.late())) {
      tags.add("late");
    }
    return String.join(" ", tags);
  }

  private static boolean isFull(SubmissionResult result) {
    if (result.goesBeyondExercises()) {
      BigDecimal score = result.finalGrade().score();
      return score != null && score.compareTo(result.finalGrade().maxScore()) >= 0;
    }
    return !result.exercises().isEmpty()
        && result.exercises().stream().allMatch(ScoreFormat::isFull);
  }
}
