package tally.engine.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.MarkResult;
import tally.engine.model.Results;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.Visibility;

/** One student's page. */
record StudentPage(String heading, SubmissionResult result, List<ExerciseSection> sections) {
  static StudentPage of(SubmissionResult view, Results run) {
    Map<StaffComment.Target, List<StaffComment>> comments = new HashMap<>();
    for (StaffComment comment : view.finalGrade().comments()) {
      comment
          .targetIn(view.exercises())
          .ifPresent(it -> comments.computeIfAbsent(it, unused -> new ArrayList<>()).add(comment));
    }
    List<ExerciseSection> sections = new ArrayList<>();
    for (ExerciseResult exercise : view.exercises()) {
      String title =
          run.exercises().stream()
              .filter(summary -> summary.id().equals(exercise.id()))
              .map(ExerciseSummary::title)
              .findFirst()
              .orElse(exercise.id());
      sections.add(
          ExerciseSection.of("exercise-" + (sections.size() + 1), title, exercise, comments));
    }
    return new StudentPage(Pages.heading(run), view, sections);
  }

  /** The fragment that leads to the comment's line, when that is on the page. */
  @Nullable String link(StaffComment comment) {
    return sections.stream()
        .flatMap(ExerciseSection::commented)
        .filter(line -> line.comments().contains(comment))
        .map(line -> "#" + line.anchor())
        .findFirst()
        .orElse(null);
  }

  List<MarkResult> pendingMarks() {
    return result.finalGrade().marks().stream().filter(MarkResult::pending).toList();
  }

  /** Those that the page does not show in another way. */
  List<String> notes() {
    List<String> reminders = pendingMarks().stream().map(MarkResult::reminder).toList();
    return Wording.notes(result).stream().filter(note -> !reminders.contains(note)).toList();
  }

  /** The names of the checks on this page that the student may not see. */
  List<String> hiddenChecks() {
    return result.exercises().stream()
        .flatMap(exercise -> exercise.checks().stream())
        .filter(check -> check.visibility() != Visibility.VISIBLE)
        .map(CheckResult::name)
        .toList();
  }
}
