package tally.engine.report.html.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Adjustment;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.FinalGrade;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.engine.report.html.SourceListing;
import tally.engine.report.html.StatusBadge;
import tally.engine.report.summary.ReportLine;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.review.MarkedClass;
import tally.engine.review.Marker;
import tally.engine.review.Work;
import tally.engine.store.Correction;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;

/**
 * One work as a marker sees it.
 *
 * @param member the place of the one member whom decisions are for; -1 for them all
 * @param general the comments and deductions that are at no line
 */
record WorkView(
    Work work,
    Viewpoint viewpoint,
    int member,
    NameMask mask,
    List<WorkView.Exercise> exercises,
    List<Work.Decision> general) {

  /** One exercise. Its findings are those that are at none of its lines. */
  record Exercise(
      String title, ExerciseResult result, List<CodeFile.Finding> findings, List<CodeFile> files) {
    /** Only then is each line's share of the steps worth a marker's attention. */
    boolean failsOnCost() {
      return result.checks().stream()
          .anyMatch(it -> it.status() != CheckStatus.PASSED && !it.measurements().isEmpty());
    }

    long passed() {
      return result.checks().stream().filter(it -> it.status() == CheckStatus.PASSED).count();
    }
  }

  /**
   * A box for a score.
   *
   * @param counted what counts now, after deductions
   * @param set the decision that the box holds, if any
   */
  record ScoreBox(
      String about,
      boolean mark,
      String typed,
      String counted,
      String most,
      boolean pending,
      Work.@Nullable Decision set) {}

  static WorkView of(MarkedClass marked, Work work, Viewpoint viewpoint, int member) {
    WorkView view =
        new WorkView(
            work, viewpoint, member, viewpoint.mask(work), new ArrayList<>(), new ArrayList<>());
    for (ExerciseResult result : view.result().exercises()) {
      List<CodeFile> files =
          SourceListing.of("", result, Map.of()).stream()
              .map(it -> CodeFile.of(it, view.mask))
              .toList();
      view.exercises.add(
          new Exercise(titleOf(marked, result.id()), result, new ArrayList<>(), files));
    }
    for (Exercise exercise : view.exercises) {
      for (CodeFile.Finding finding : view.findingsOf(exercise.result())) {
        view.lineOf(exercise.result().id(), finding.location())
            .map(CodeFile.Line::findings)
            .orElse(exercise.findings())
            .add(finding);
      }
    }
    for (Work.Decision decision : work.decisions()) {
      Correction row = decision.applied();
      if (!row.settles() && (!row.setsTheScore() || row.adjust() != null || row.place() != null)) {
        view.lineOf(row.exercise(), row.place())
            .map(CodeFile.Line::decisions)
            .orElse(view.general)
            .add(decision);
      }
    }
    return view;
  }

  static String titleOf(MarkedClass marked, String id) {
    return marked.run().exercises().stream()
        .filter(summary -> summary.id().equals(id))
        .map(ExerciseSummary::title)
        .findFirst()
        .orElse(id);
  }

  private Optional<CodeFile.Line> lineOf(String about, @Nullable Location place) {
    return new StaffComment(about, "", place, null)
        .targetIn(result().exercises())
        .flatMap(
            target ->
                exercises.stream()
                    .filter(it -> it.result().id().equals(target.exercise()))
                    .map(it -> it.files().get(it.result().sources().indexOf(target.file())))
                    .findFirst())
        .map(file -> file.lines().get(Objects.requireNonNull(place).line() - 1));
  }

  /** Checks that say the same are shown once. */
  private List<CodeFile.Finding> findingsOf(ExerciseResult result) {
    List<CodeFile.Finding> findings = new ArrayList<>();
    String status = Wording.of(result.status());
    for (Problem problem : result.problems()) {
      String name = result.status() == ExerciseStatus.GRADED ? "problem" : status;
      findings.add(
          new CodeFile.Finding(
              name, "bad", "", mask.over(problem.message()), problem.location(), false));
    }
    if (result.message() != null && result.problems().isEmpty()) {
      String look = StatusBadge.of(result).style;
      findings.add(
          new CodeFile.Finding(status, look, "", mask.over(result.message()), null, false));
    }
    Set<String> said = new HashSet<>();
    for (ReportLine entry : ReportLine.of(result)) {
      if (!entry.passed()) {
        String message = Objects.requireNonNullElse(entry.message(), "");
        findings.add(
            new CodeFile.Finding(
                entry.name(),
                StatusBadge.of(entry.status()).style,
                entry.points(),
                said.add(message) ? mask.over(message) : "",
                entry.first().location(),
                entry.first().visibility() != Visibility.VISIBLE));
      }
    }
    return findings;
  }

  SubmissionResult result() {
    return work.results().get(Math.max(0, member));
  }

  List<ScoreBox> exerciseBoxes() {
    return result().exercises().stream()
        .map(
            it ->
                ScoreFormat.isPending(it)
                    ? box(it.id(), false, null, it.maxScore(), true)
                    : box(it.id(), false, it.score(), it.maxScore(), false))
        .toList();
  }

  List<ScoreBox> markBoxes() {
    return result().finalGrade().marks().stream()
        .map(it -> box(it.name(), true, it.score(), it.maxScore(), it.pending()))
        .toList();
  }

  ScoreBox totalBox() {
    FinalGrade grade = result().finalGrade();
    return box(Correction.TOTAL, false, grade.score(), grade.maxScore(), false);
  }

  private ScoreBox box(
      String about, boolean mark, @Nullable BigDecimal score, BigDecimal most, boolean pending) {
    List<String> students = work.ids(member);
    return new ScoreBox(
        about,
        mark,
        Marker.scoreOf(work, students, about),
        score == null ? (pending ? "pending" : "–") : ScoreFormat.text(score, most),
        ScoreMath.plain(most),
        pending,
        Marker.scores(work, students, about).stream().findFirst().orElse(null));
  }

  /** The steps after the marks: lateness, and what was done to the total. */
  List<Adjustment> laterSteps() {
    return result().finalGrade().adjustments().stream().filter(step -> !step.mark()).toList();
  }

  List<Work.Decision> settled() {
    return work.decisions().stream().filter(it -> it.applied().settles()).toList();
  }

  /** What was repaired or chosen, and needs nobody. */
  List<String> notes() {
    FinalGrade grade = result().finalGrade();
    List<String> pressing = result().attention();
    return Stream.concat(
            Wording.notes(result()).stream()
                .filter(it -> !pressing.contains(it) && grade.leavesOpen(it)),
            grade.fixes().stream()
                .map(fix -> "The staff's fix of " + fix.path() + " is what is shown."))
        .map(mask::over)
        .toList();
  }

  /** Empty when it is all of them. */
  String onlyFor(List<String> students) {
    return students.containsAll(work.ids())
        ? ""
        : students.stream()
            .distinct()
            .map(id -> viewpoint.name(work, id))
            .collect(Collectors.joining(", ", "only ", ""));
  }
}
