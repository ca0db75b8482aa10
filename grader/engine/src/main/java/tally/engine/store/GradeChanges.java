package tally.engine.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Adjustment;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;

/**
 * Whose grades differ from those in an earlier results.json, and why.
 *
 * @param students for each, a line that names them and then indented lines of detail
 */
public record GradeChanges(List<List<String>> students) {
  public static final String FILE_NAME = "changes.txt";

  /** Reads the earlier file one student at a time. Empty when it is absent or damaged. */
  static Optional<GradeChanges> since(Path earlier, Results now) {
    Map<String, SubmissionResult> unseen = new HashMap<>();
    now.submissions().forEach(result -> unseen.put(Printable.text(result.id()), result));
    SortedMap<String, List<String>> changes = new TreeMap<>();
    try (InputStream in = Files.newInputStream(earlier);
        JsonParser parser = SavedRun.mapper().createParser(in)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME
          && !parser.currentName().equals("submissions")) {
        parser.nextToken();
        parser.skipChildren();
      }
      if (parser.nextToken() != JsonToken.START_ARRAY) {
        return Optional.empty();
      }
      while (parser.nextToken() == JsonToken.START_OBJECT) {
        JsonNode before = parser.readValueAsTree();
        String id = before.path("id").asText();
        SubmissionResult after = unseen.remove(id);
        changes.put(
            id,
            after == null
                ? List.of(id + ": " + total(before) + " -> no longer in the class")
                : compare(before, after));
      }
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
    unseen.forEach((id, after) -> changes.put(id, List.of(id + ": new -> " + total(after))));
    return Optional.of(
        new GradeChanges(changes.values().stream().filter(lines -> !lines.isEmpty()).toList()));
  }

  /** Every line, safe to print. */
  public List<String> lines() {
    return students.stream().flatMap(List::stream).map(Printable::line).toList();
  }

  private static List<String> compare(JsonNode before, SubmissionResult after) {
    Map<String, JsonNode> exercises = new TreeMap<>();
    before.path("exercises").forEach(it -> exercises.put(it.path("id").asText(), it));
    List<String> lines = new ArrayList<>();
    for (ExerciseResult exercise : after.exercises()) {
      compare(exercises.remove(exercise.id()), exercise, lines);
    }
    exercises.forEach((id, gone) -> lines.add("  " + id + ": " + score(gone) + " -> not set"));
    if (lines.isEmpty() && total(before).equals(total(after))) {
      return List.of();
    }
    List<String> steps = new ArrayList<>();
    before
        .path("adjustments")
        .forEach(it -> steps.add(step(number(it, "points"), it.path("reason").asText())));
    List<String> added = new ArrayList<>();
    for (Adjustment adjustment : after.finalGrade().adjustments()) {
      String step = step(adjustment.points(), Printable.text(adjustment.reason()));
      if (!steps.remove(step)) {
        added.add("  now: " + step);
      }
    }
    steps.forEach(step -> lines.add("  was: " + step));
    lines.addAll(added);
    lines.add(0, after.id() + ": " + total(before) + " -> " + total(after));
    return lines;
  }

  private static void compare(@Nullable JsonNode before, ExerciseResult after, List<String> lines) {
    String now =
        score(
            after.score(),
            after.maxScore(),
            ResultsJson.word(after.status()),
            after.override() != null);
    if (before == null) {
      lines.add("  " + after.id() + ": not set -> " + now);
      return;
    }
    List<String> checks = new ArrayList<>();
    // Without a run of the checks on both sides, the status says it all.
    if (after.status() == ExerciseStatus.GRADED
        && before.path("status").asText().equals("graded")) {
      Map<String, List<String>> earlier = new LinkedHashMap<>();
      for (JsonNode check : before.path("checks")) {
        earlier
            .computeIfAbsent(check.path("name").asText(), unused -> new ArrayList<>())
            .add(outcome(check.path("status").asText(), number(check, "score")));
      }
      for (CheckResult check : after.checks()) {
        List<String> namesakes = earlier.getOrDefault(Printable.text(check.name()), List.of());
        String was = namesakes.isEmpty() ? "new" : namesakes.remove(0);
        String is = outcome(ResultsJson.word(check.status()), check.score());
        if (!was.equals(is)) {
          checks.add("    " + check.name() + ": " + was + " -> " + is);
        }
      }
      earlier.forEach(
          (name, gone) ->
              gone.forEach(was -> checks.add("    " + name + ": " + was + " -> removed")));
    }
    if (!score(before).equals(now)) {
      lines.add("  " + after.id() + ": " + score(before) + " -> " + now);
      lines.addAll(checks);
    }
  }

  private static String total(JsonNode student) {
    // The first release wrote no final score.
    boolean hasFinal = student.has("finalScore");
    return student.path("finalScore").isNull()
        ? "excused"
        : outOf(
            number(student, hasFinal ? "finalScore" : "score"),
            number(student, hasFinal ? "finalMaxScore" : "maxScore"));
  }

  private static String total(SubmissionResult student) {
    FinalGrade grade = student.finalGrade();
    return grade.score() == null ? "excused" : outOf(grade.score(), grade.maxScore());
  }

  private static String score(JsonNode exercise) {
    return score(
        number(exercise, "score"),
        number(exercise, "maxScore"),
        exercise.path("status").asText(),
        exercise.hasNonNull("override"));
  }

  private static String score(BigDecimal score, BigDecimal most, String status, boolean corrected) {
    String why = corrected ? "corrected" : status.replace('-', ' ');
    return outOf(score, most) + (why.equals("graded") ? "" : " (" + why + ")");
  }

  private static String outcome(String status, BigDecimal score) {
    return status + " (" + plain(score) + ")";
  }

  private static String step(BigDecimal points, String reason) {
    return reason + " (" + (points.signum() > 0 ? "+" : "") + plain(points) + ")";
  }

  private static String outOf(BigDecimal score, BigDecimal most) {
    return ScoreMath.tidy(score).toPlainString() + " / " + plain(most);
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static BigDecimal number(JsonNode object, String field) {
    return object.path(field).decimalValue();
  }
}
