package tally.engine.course;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tally.engine.text.Spelling;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** Reads an exercise's known solutions and their verdicts. */
final class SolutionsFolder {
  private static final String VERDICT = "{\"score\": 5}";
  private static final String EXAMPLE = "{\"slow\": " + VERDICT + "}";
  private static final List<String> FIELDS =
      List.of("score", "atLeast", "atMost", "recurrence", "says", "status");

  private SolutionsFolder() {}

  static List<KnownSolution> read(CourseFiles folder) {
    for (TextFile file : folder.javaFiles()) {
      if (!file.path().contains("/")) {
        throw new UsageException(
            folder.describe(file.path()) + " is loose. Give each solution a folder of its own.");
      }
    }
    List<String> names = folder.folders();
    Map<String, ExpectedResult> verdicts = new HashMap<>();
    folder
        .text(CourseLayout.VERDICTS)
        .map(text -> JsonReader.read(folder.describe(CourseLayout.VERDICTS), text, EXAMPLE))
        .map(json -> json.fields(EXAMPLE))
        .orElse(Map.of())
        .forEach(
            (name, value) -> {
              if (!names.contains(name)) {
                throw value.error(
                    "has no folder beside this file. "
                        + Spelling.closest(name, names)
                            .map(other -> "Did you mean \"" + other + "\"?")
                            .orElse("Add the solution, or remove its verdict."));
              }
              verdicts.put(name, verdict(value));
            });
    return names.stream()
        .map(name -> new KnownSolution(name, folder.folder(name).javaFiles(), verdicts.get(name)))
        .toList();
  }

  private static ExpectedResult verdict(JsonValue value) {
    value.allowOnly(FIELDS, VERDICT);
    BigDecimal score = value.get("score").map(JsonValue::points).orElse(null);
    BigDecimal atLeast = value.get("atLeast").map(JsonValue::points).orElse(null);
    BigDecimal atMost = value.get("atMost").map(JsonValue::points).orElse(null);
    if ((score == null) == (atLeast == null && atMost == null)) {
      throw value.error("needs either a \"score\", or a range by \"atLeast\" and \"atMost\".");
    }
    if (atLeast != null && atMost != null && atLeast.compareTo(atMost) > 0) {
      throw value.error("has \"atLeast\" above \"atMost\". Swap them.");
    }
    return new ExpectedResult(
        score == null ? atLeast : score,
        score == null ? atMost : score,
        value.get("recurrence").map(text -> text.text("\"none\"")).orElse(null),
        value.get("says").map(text -> text.text("\"n^2\"")).orElse(null),
        value.get("status").map(SolutionsFolder::status).orElse(ExerciseStatus.GRADED));
  }

  private static ExerciseStatus status(JsonValue value) {
    for (ExerciseStatus status : ExerciseStatus.values()) {
      String name = status.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (status != ExerciseStatus.GRADER_ERROR && name.equals(value.content())) {
        return status;
      }
    }
    throw value.mustBe("graded, missing, compile-error or wrong-signature", "\"compile-error\"");
  }
}
