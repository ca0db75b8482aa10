package tally.engine.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.ConsoleStyle.Ink;
import tally.engine.report.summary.ReportLine;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Recurrence;

/** One student's report as text. */
final class StudentText {
  private static final int WIDTH = 75;
  private static final String UNDER_HEADING = "  ";
  private static final String UNDER_CHECK = "        ";
  private static final int PRINTED_LINES = 4;
  private static final int PRINTED_WIDTH = 100;

  /** A longer line of a message is a large input, which would flood the terminal. */
  private static final int LONGEST_LINE = 4000;

  private final ConsoleStyle style;
  private final StringBuilder out = new StringBuilder();

  StudentText(ConsoleStyle style) {
    this.style = style;
  }

  /** The exercises in {@code brief} come first, and get one line each. */
  String render(SubmissionResult view, Set<String> brief) {
    view.exercises().stream().filter(it -> brief.contains(it.id())).forEach(this::heading);
    for (ExerciseResult exercise : view.exercises()) {
      if (!brief.contains(exercise.id())) {
        separate();
        exercise(exercise);
      }
    }
    List<String> notes = Wording.notes(view);
    if (!notes.isEmpty()) {
      separate();
      notes.forEach(note -> block("", "Note: " + note, Ink.NONE));
    }
    if (view.exercises().size() > 1) {
      separate();
      heading("total", ScoreFormat.outOf(view), Ink.BOLD);
    }
    return out.toString();
  }

  private void exercise(ExerciseResult exercise) {
    heading(exercise);

    Wording.override(exercise).ifPresent(text -> block(UNDER_HEADING, text, Ink.YELLOW));
    checks(ReportLine.of(exercise));
    Recurrence recurrence = exercise.recurrence();
    if (recurrence != null && !exercise.quotesRecurrence()) {
      block(UNDER_HEADING, recurrence.introduction() + " " + recurrence.shown(), Ink.NONE);
    }
    if (exercise.message() != null) {
      block(UNDER_HEADING, exercise.message(), Ink.NONE);
    }
  }

  private void checks(List<ReportLine> entries) {
    Set<String> printed = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      ReportLine entry = entries.get(i);
      out.append(UNDER_HEADING).append(mark(entry.status())).append(style.line(entry.name()));
      if (entry.status() == CheckStatus.PARTIAL) {
        out.append(" (").append(entry.points()).append(')');
      }
      out.append('\n');
      if (entry.passed() || entry.isFolded()) {
        continue;
      }
      String message = entry.message();
      if (message != null) {
        ReportLine earlier = entry.explainedBy(entries);
        if (earlier == null) {
          block(UNDER_CHECK, message, Ink.NONE);
        } else if (!message.equals(entries.get(i - 1).message())) {
          String name = '"' + Printable.line(earlier.name()) + '"';
          block(UNDER_CHECK, entry.pointerTo(earlier, name), Ink.FAINT);
        } else {
          block(UNDER_CHECK, "As above.", Ink.FAINT);
        }
      }
      String output = excerpt(entry.output());
      if (!output.isEmpty() && printed.add(output)) {
        block(UNDER_CHECK, "Your code printed:\n" + output, Ink.FAINT);
      }
    }
  }

  private static String excerpt(String output) {
    StringBuilder excerpt = new StringBuilder();
    List<String> lines = output.strip().lines().limit(PRINTED_LINES + 1).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = i == PRINTED_LINES ? "…" : Printable.cut(lines.get(i), PRINTED_WIDTH);
      excerpt.append("| ").append(line).append('\n');
    }
    return excerpt.toString();
  }

  private String mark(CheckStatus status) {
    return switch (status) {
      case PASSED -> style.paint(Ink.GREEN, "ok") + "    ";
      case PARTIAL -> style.paint(Ink.YELLOW, "PART") + "  ";
      case FAILED -> style.paint(Ink.RED, "FAIL") + "  ";
      case SKIPPED -> style.paint(Ink.YELLOW, "SKIP") + "  ";
    };
  }

  private void heading(ExerciseResult exercise) {
    String status =
        exercise.status() == ExerciseStatus.GRADED ? "" : ": " + Wording.of(exercise.status());
    heading(
        exercise.id() + status,
        ScoreFormat.outOf(exercise),
        ScoreFormat.isFull(exercise) ? Ink.GREEN : Ink.BOLD);
  }

  private void heading(String name, String score, Ink ink) {
    String left = style.line(name);
    int gap = Math.max(2, WIDTH - TextGrid.width(left) - score.length());
    out.append(style.paint(Ink.BOLD, left)).append(" ".repeat(gap));
    out.append(style.paint(ink, score)).append('\n');
  }

  private void block(String indent, String text, Ink ink) {
    style
        .text(text)
        .lines()
        .map(
            line ->
                line.length() <= LONGEST_LINE
                    ? line
                    : Printable.cut(line, PRINTED_WIDTH)
                        + " (whole on the page that check --out DIR writes)")
        .forEach(line -> out.append((indent + style.paint(ink, line)).stripTrailing() + "\n"));
  }

  private void separate() {
    if (!out.isEmpty()) {
      out.append('\n');
    }
  }
}
