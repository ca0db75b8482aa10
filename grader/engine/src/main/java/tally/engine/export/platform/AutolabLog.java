package tally.engine.export.platform;

import java.util.ArrayList;
import java.util.List;
import tally.engine.io.Json;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;

/** Autolab's log: the report, then a last line of scores. Each problem is named as its exercise. */
final class AutolabLog implements ResultWriter {
  @Override
  public String result(SubmissionResult result) {
    // A problem that is left out waits for manual grading, but Autolab insists on at least one.
    List<ExerciseResult> scored =
        result.exercises().stream().filter(exercise -> !ScoreFormat.isPending(exercise)).toList();
    Json scores = new Json();
    for (ExerciseResult exercise : scored.isEmpty() ? result.exercises() : scored) {
      scores.with(exercise.id(), ScoreFormat.rounded(exercise.score(), exercise.maxScore()));
    }
    return log(Feedback.report(result), scores);
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    Json scores = new Json();
    exerciseIds.forEach(id -> scores.with(id, 0));
    return log(Feedback.lines(Feedback.failure(message)), scores);
  }

  private static String log(List<String> report, Json scores) {
    List<String> lines = new ArrayList<>(report);
    // JSON on the line before the scores would be drawn as a table, so that line is ours.
    lines.add("");
    lines.add("Scores for Autolab");
    lines.add(withoutBareColons(new Json().with("scores", scores).toString()));
    return String.join("\n", lines) + "\n";
  }

  /** Autolab quotes any word before a colon, even inside a string. */
  private static String withoutBareColons(String json) {
    return json.replaceAll("(?<!\"):", "\\\\u003A");
  }
}
