package tally.engine.export.platform;

import java.util.List;
import java.util.regex.Pattern;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;

/** The Markdown that GitHub shows on a run's page. */
final class JobSummary {
  private static final Pattern MARKUP = Pattern.compile("[\\p{Punct}&&[^-]]");
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private JobSummary() {}

  static String of(String score, SubmissionResult view, List<String> report) {
    StringBuilder out = new StringBuilder("## Tally: " + score + "\n\n");
    out.append("| Exercise | Status | Score on the checks shown |\n|---|---|--:|\n");
    for (ExerciseResult exercise : view.exercises()) {
      String id = MARKUP.matcher(Printable.line(exercise.id())).replaceAll("\\\\$0");
      out.append("| ").append(id).append(" | ").append(Wording.of(exercise.status()));
      out.append(" | ").append(ScoreFormat.outOf(exercise)).append(" |\n");
    }
    return out.append('\n').append(fenced(String.join("\n", report))).toString();
  }

  static String failure(String message) {
    return "## Tally: not graded\n\n" + fenced(message);
  }

  /** The fence is longer than any run of backticks inside, so nothing there can close it. */
  private static String fenced(String text) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.end() - run.start()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + "text\n" + text + "\n" + fence + "\n";
  }
}
