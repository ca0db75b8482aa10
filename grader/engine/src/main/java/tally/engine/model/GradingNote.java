package tally.engine.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Problem;

/**
 * Something that grading an exercise found, and that needs a person. It is drawn from the results
 * alone, so the results without their hidden checks give just the notes that a student may see.
 *
 * @param detail a doubt's own sentence; empty for the other kinds
 */
public record GradingNote(Kind kind, String exercise, String detail) {
  /** What was found. */
  public enum Kind {
    UNFAIR_CHECK,
    NEWER_JAVA,
    DOUBT
  }

  /** By kind, and then in the order of the exercises and their checks. */
  public static List<GradingNote> of(List<ExerciseResult> exercises) {
    Set<GradingNote> notes = new LinkedHashSet<>();
    for (ExerciseResult exercise : exercises) {
      if (exercise.checks().stream().anyMatch(CheckResult::unfair)) {
        notes.add(new GradingNote(Kind.UNFAIR_CHECK, exercise.id(), ""));
      }
      if (exercise.status() == ExerciseStatus.COMPILE_ERROR
          && exercise.problems().stream().anyMatch(it -> it.kind() == Problem.Kind.NEWER_JAVA)) {
        notes.add(new GradingNote(Kind.NEWER_JAVA, exercise.id(), ""));
      }
      exercise.checks().stream()
          .flatMap(check -> check.doubts().stream())
          .forEach(doubt -> notes.add(new GradingNote(Kind.DOUBT, exercise.id(), doubt)));
    }
    return notes.stream().sorted(Comparator.comparing(GradingNote::kind)).toList();
  }

  public String text() {
    return exercise
        + ": "
        + switch (kind) {
          case UNFAIR_CHECK ->
              "points were lost on a check that the reference does not pass either.";
          case NEWER_JAVA -> "the code does not compile here, and seems to be for a newer Java.";
          case DOUBT -> detail;
        };
  }
}
