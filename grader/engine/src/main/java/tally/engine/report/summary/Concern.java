package tally.engine.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.MarkResult;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;

/** Something that needs a person, with every student whom it touches. */
public record Concern(Kind kind, String text, List<String> students) {
  /** In order of urgency. */
  public enum Kind {
    GRADER_ERROR("Grader error"),
    SUBMISSION("Submission"),
    STALE("Correction"),
    MARK("Mark"),
    UNPRICED_CALL("Unpriced call");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private record Subject(Kind kind, String text) {}

  public static List<Concern> of(Results results) {
    return of(results.submissions());
  }

  public static List<Concern> of(List<SubmissionResult> results) {
    Map<Subject, Set<String>> students = new LinkedHashMap<>();
    for (SubmissionResult result : results) {
      find(
          result,
          (kind, text) ->
              students
                  .computeIfAbsent(new Subject(kind, text), subject -> new LinkedHashSet<>())
                  .add(result.id()));
    }
    List<Concern> concerns = new ArrayList<>();
    students.forEach(
        (subject, ids) ->
            concerns.add(new Concern(subject.kind(), subject.text(), List.copyOf(ids))));
    concerns.sort(Comparator.comparing(Concern::kind));
    return concerns;
  }

  /** Whether any concern is about this student. */
  public static boolean touch(SubmissionResult result) {
    return !of(List.of(result)).isEmpty();
  }

  private static void find(SubmissionResult result, BiConsumer<Kind, String> found) {
    FinalGrade grade = result.finalGrade();
    List<String> reminders = grade.marks().stream().map(MarkResult::reminder).toList();
    for (String note : result.attention()) {
      found.accept(reminders.contains(note) ? Kind.MARK : Kind.SUBMISSION, note);
    }
    for (ExerciseResult exercise : result.exercises()) {
      if (ScoreFormat.isPending(exercise)) {
        String cause = Objects.requireNonNullElse(exercise.message(), "The grader failed.");
        found.accept(Kind.GRADER_ERROR, exercise.id() + ": " + cause);
      }
      for (CheckResult check : exercise.checks()) {
        for (String call : check.unpricedCalls()) {
          String note = call + " has no price and was counted as one step.";
          if (grade.leavesOpen(note)) {
            found.accept(Kind.UNPRICED_CALL, note);
          }
        }
      }
    }
  }
}
