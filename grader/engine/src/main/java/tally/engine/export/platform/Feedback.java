package tally.engine.export.platform;

import java.util.ArrayList;
import java.util.List;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.ConsoleStyle;
import tally.engine.report.TerminalReport;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Recurrence;

/** The prose that goes with a platform's result. */
final class Feedback {
  static final String NOT_YOUR_FAULT =
      "The grader failed, so this is not a grade. Submit again, or tell the course staff.";

  /** At three bytes a char, these keep a log well under Autolab's and VPL's megabyte. */
  private static final int MOST_CHARS = 200_000;

  private static final int MOST_LINES = 4000;
  private static final int LONGEST_LINE = 2000;
  private static final int LONGEST_SUMMARY = 20_000;

  private Feedback() {}

  /** The terminal's report, line by line, for platforms that show a log. */
  static List<String> report(SubmissionResult result) {
    String report = TerminalReport.student(result, ConsoleStyle.PLAIN);
    return lines(ScoreFormat.isPending(result) ? report + "\n" + NOT_YOUR_FAULT : report);
  }

  static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    int chars = 0;
    for (String line : Printable.text(text).lines().toList()) {
      String kept = Printable.cut(line, LONGEST_LINE);
      chars += kept.length();
      if (lines.size() == MOST_LINES || chars > MOST_CHARS) {
        lines.add("(The rest is left out for length.)");
        break;
      }
      lines.add(kept);
    }
    return lines;
  }

  /** What a list of tests leaves unsaid, from a student's view. */
  static String summary(SubmissionResult view) {
    List<String> lines = new ArrayList<>();
    if (ScoreFormat.isPending(view)) {
      lines.add(NOT_YOUR_FAULT);
    }
    view.exercises().forEach(exercise -> lines.add(summary(exercise)));
    Wording.notes(view).forEach(note -> lines.add("Note: " + note));
    return brief(String.join("\n", lines));
  }

  static String summary(ExerciseResult exercise) {
    boolean graded = exercise.status() == ExerciseStatus.GRADED;
    String status = graded ? "" : " (" + Wording.of(exercise.status()) + ")";
    List<String> lines = new ArrayList<>();
    lines.add(exercise.id() + ": " + ScoreFormat.outOf(exercise) + status);
    Wording.override(exercise).ifPresent(text -> lines.add("  " + text));
    Recurrence recurrence = exercise.recurrence();
    if (recurrence != null) {
      lines.add("  " + recurrence.introduction() + " " + recurrence.shown());
    }
    if (graded && exercise.message() != null) {
      exercise.message().lines().forEach(line -> lines.add("  " + line));
    }
    return brief(String.join("\n", lines));
  }

  static String failure(String message) {
    return brief(NOT_YOUR_FAULT + "\n" + message);
  }

  private static String brief(String text) {
    return Printable.cut(Printable.text(text), LONGEST_SUMMARY);
  }
}
