package tally.engine.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.model.Adjustment;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.SameWork;
import tally.engine.model.ScoreOverride;
import tally.engine.model.StaffComment;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Location;

/** The phrases that all reports share. */
public final class Wording {
  private Wording() {}

  public static String of(ExerciseStatus status) {
    return switch (status) {
      case GRADED -> "graded";
      case MISSING -> "missing";
      case COMPILE_ERROR -> "compile error";
      case WRONG_SIGNATURE -> "wrong signature";
      case GRADER_ERROR -> "grader error";
    };
  }

  public static String of(CheckStatus status) {
    return switch (status) {
      case PASSED -> "passed";
      case PARTIAL -> "partly passed";
      case FAILED -> "failed";
      case SKIPPED -> "not run";
    };
  }

  /** Such as "No tests (-1)". */
  public static String of(Adjustment step) {
    return step.reason() + " (" + ScoreFormat.signed(step.points()) + ")";
  }

  public static String of(StaffComment comment) {
    Location place = comment.place();
    String text = place == null ? comment.text() : of(place) + ": " + comment.text();
    return comment.about() == null ? text : comment.about() + ": " + text;
  }

  /** The staff may give a line with no file. */
  public static String of(Location place) {
    return place.file().isEmpty() ? "line " + place.line() : place.toString();
  }

  /** "1 check" or "2 checks". */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** "ada, bob and 3 more". */
  public static String some(List<String> names, int most) {
    String first = names.stream().limit(most).collect(Collectors.joining(", "));
    return names.size() <= most ? first : first + " and " + (names.size() - most) + " more";
  }

  /** The sentence that puts a corrected score beside the measured one. */
  public static Optional<String> override(ExerciseResult exercise) {
    ScoreOverride override = exercise.override();
    if (override == null) {
      return Optional.empty();
    }
    return Optional.of(
        "Set to "
            + ScoreFormat.text(exercise.score(), exercise.maxScore())
            + " by the course staff ("
            + measured(exercise, override)
            + ")"
            + (override.reason().isBlank() ? "." : ": " + override.reason()));
  }

  public static String measured(ExerciseResult exercise, ScoreOverride override) {
    return exercise.status() == ExerciseStatus.GRADER_ERROR
        ? "nothing measured"
        : "measured " + ScoreFormat.text(override.measuredScore(), exercise.maxScore());
  }

  /** Each step to the final score, each comment and each fix, in a line for the staff. */
  public static List<String> decisions(FinalGrade grade) {
    return Stream.of(
            grade.adjustments().stream().map(Wording::of),
            grade.comments().stream()
                .filter(comment -> comment.points() == null)
                .map(comment -> "Comment: " + of(comment)),
            grade.fixes().stream().map(fix -> "Fixed " + fix.path()))
        .flatMap(lines -> lines)
        .toList();
  }

  /** What a student is told about the submission as a whole, the more pressing first. */
  public static List<String> notes(SubmissionResult result) {
    return Stream.concat(result.attention().stream(), result.notes().stream())
        .distinct()
        .filter(note -> result.exercises().stream().noneMatch(exercise -> says(exercise, note)))
        .toList();
  }

  private static boolean says(ExerciseResult exercise, String note) {
    return exercise.message() != null && exercise.message().contains(note);
  }

  /** What sets a match apart, such as "identical but for layout, 2 comments the same". */
  public static String of(SameWork.Match match) {
    List<String> signs = new ArrayList<>();
    if (match.identical()) {
      boolean all = match.copies().stream().map(it -> it.print().text()).distinct().count() == 1;
      signs.add((all ? "" : "some are ") + "identical but for layout");
    }
    if (!match.comments().isEmpty()) {
      signs.add(count(match.comments().size(), "comment", "comments") + " the same");
    }
    if (!match.names().isEmpty()) {
      signs.add(count(match.names().size(), "name", "names") + " that nobody else chose");
    }
    return match.common()
        ? "merely common: honest work often has this structure"
        : signs.isEmpty() ? "the same structure" : String.join(", ", signs);
  }
}
