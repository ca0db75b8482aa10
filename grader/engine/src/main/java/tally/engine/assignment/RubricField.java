package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import tally.engine.course.JsonValue;
import tally.engine.model.AssignmentSummary.RubricItem;
import tally.engine.model.ScoreMath;

/** Reads the {@code rubric} of an assignment file. */
final class RubricField {
  /** A name begins with a letter, so that the column adjust can hold either it or a number. */
  static final Pattern NAME = Pattern.compile("\\p{L}.*");

  private static final String ITEM = "{\"adjust\": -1, \"reason\": \"No base case\"}";

  private RubricField() {}

  /** The items in the file's order. The subjects are the exercises, the marks and the total. */
  static List<RubricItem> read(JsonValue rubric, List<String> subjects) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<RubricItem> items = new ArrayList<>();
    for (Map.Entry<String, JsonValue> field :
        rubric.fields("{\"base\": " + ITEM + "}").entrySet()) {
      String name = field.getKey().strip();
      if (!NAME.matcher(name).matches() || !taken.add(name)) {
        throw field.getValue().error("needs a name of its own, which begins with a letter.");
      }
      items.add(item(name, field.getValue(), subjects));
    }
    return List.copyOf(items);
  }

  private static RubricItem item(String name, JsonValue value, List<String> subjects) {
    if (value.content() instanceof BigDecimal) {
      return new RubricItem(name, points(value), name, null);
    }
    value.allowOnly(List.of("adjust", "reason", "exercise"), ITEM);
    return new RubricItem(
        name,
        points(value.require("adjust", "-1")),
        value.get("reason").map(it -> it.text("\"No base case\"").strip()).orElse(name),
        value.get("exercise").map(it -> subject(it, subjects)).orElse(null));
  }

  private static BigDecimal points(JsonValue value) {
    return ScoreMath.tidy(
        value
            .within(-JsonValue.MILLION, JsonValue.MILLION, JsonValue.MOST_DECIMALS)
            .orElseThrow(() -> value.mustBe("the points to add or take off", "-1")));
  }

  private static String subject(JsonValue value, List<String> subjects) {
    String example = "\"" + subjects.get(0) + "\"";
    return subjects.stream()
        .filter(value.text(example)::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(() -> value.mustBe("one of " + String.join(", ", subjects), example));
  }
}
