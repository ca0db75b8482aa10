package tally.engine.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Rules;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.util.UsageException;

/**
 * An {@code exercise.json} as written.
 *
 * @param spec its classes are empty when the checks and the {@code reference/} folder decide them
 * @param reference a class of the reference library
 */
record SpecFile(Spec spec, @Nullable String reference, JsonValue json) {

  private static final int ANY_LENGTH = Integer.MAX_VALUE;
  private static final long LARGEST_BUDGET = 1_000_000_000_000_000L;
  private static final String EXAMPLE = "{\"title\": \"Merge sort\"}";
  private static final String TOPIC = "\"Graphs\"";
  private static final String BAN = "{\"call\": \"BigInteger.multiply\", \"aboveBits\": 64}";
  private static final List<String> FIELDS =
      List.of(
          "title",
          "points",
          "reference",
          "classes",
          "probes",
          "banned",
          "allowed",
          "limits",
          "assertions",
          "gradingAnnotations",
          "runDisabledTests",
          "solutionsReadFiles",
          "starterMayScore",
          "tags",
          "systemProperties",
          "program",
          "output",
          "topic",
          "formatVersion",
          "$schema");

  static SpecFile read(CourseFiles folder) {
    String file = folder.describe(CourseLayout.SPEC);
    String text =
        folder
            .text(CourseLayout.SPEC)
            .orElseThrow(() -> new UsageException(file + " is missing. Create it with " + EXAMPLE));
    JsonValue json = JsonReader.read(file, text, EXAMPLE);
    json.requireFormat(FIELDS, EXAMPLE, "exercise.schema.json");
    json.get("topic").ifPresent(value -> value.text(TOPIC));
    String reference =
        json.get("reference")
            .map(value -> value.name(1, 1, "a class name with no package", "\"MergeSort\""))
            .orElse(null);
    Spec spec =
        new Spec(
            json.require("title", "\"Merge sort\"").text("\"Merge sort\""),
            json.get("points").map(JsonValue::worth).orElse(null),
            json.get("classes")
                .map(SpecFile::classes)
                .orElse(reference == null ? List.of() : List.of(reference)),
            names(json.get("probes"), 2, "a class and its method", "\"Point.distanceTo\""),
            new Rules(
                json.get("banned").map(SpecFile::bans).orElse(List.of()),
                names(json.get("allowed"), 1, "a package, class or member", "\"java.nio.file\""),
                isOn(json, "solutionsReadFiles"),
                false),
            json.get("limits").map(SpecFile::limits).orElse(Limits.of(null, null, null)),
            new SuiteSettings(
                isOn(json, "assertions"),
                isOn(json, "gradingAnnotations"),
                isOn(json, "runDisabledTests"),
                isOn(json, "starterMayScore"),
                json.get("tags").map(value -> value.text("\"!slow\"")).orElse(""),
                json.get("systemProperties").map(SpecFile::properties).orElse(Map.of())),
            ProgramFields.read(json));
    return new SpecFile(spec, reference, json);
  }

  Optional<String> topic() {
    return json.get("topic").map(value -> value.text(TOPIC));
  }

  /** An error about a field, at its line when the file has it. */
  UsageException error(String field, String problem) {
    return json.get(field).orElse(json).error(problem);
  }

  static boolean isOn(JsonValue json, String setting) {
    return json.get(setting).map(JsonValue::flag).orElse(false);
  }

  private static Map<String, String> properties(JsonValue value) {
    Map<String, String> properties = new TreeMap<>();
    for (Map.Entry<String, JsonValue> field : value.fields("{\"size\": \"1000\"}").entrySet()) {
      if (!(field.getValue().content() instanceof String text)) {
        throw field.getValue().mustBe("some text", "\"1000\"");
      }
      properties.put(field.getKey(), text);
    }
    return properties;
  }

  private static List<String> classes(JsonValue value) {
    List<String> classes = value.names(1, 1, "a class name with no package", "\"MergeSort\"");
    if (classes.isEmpty()) {
      throw value.mustBe("a list of the classes to hand in", "[\"MergeSort\"]");
    }
    return classes;
  }

  private static List<String> names(
      Optional<JsonValue> value, int fewestParts, String kind, String example) {
    return value.map(list -> list.names(fewestParts, ANY_LENGTH, kind, example)).orElse(List.of());
  }

  private static List<Ban> bans(JsonValue value) {
    List<Ban> bans = new ArrayList<>();
    for (JsonValue item : value.items("[\"Arrays.sort\"]")) {
      if (item.content() instanceof JsonValue.Fields) {
        item.allowOnly(List.of("call", "aboveBits"), BAN);
        long bits = item.get("aboveBits").map(n -> n.count(Integer.MAX_VALUE, "64")).orElse(0L);
        bans.add(new Ban(call(item.require("call", "\"BigInteger.multiply\"")), (int) bits));
      } else {
        bans.add(new Ban(call(item), 0));
      }
    }
    return List.copyOf(bans);
  }

  private static String call(JsonValue value) {
    return value.name(1, ANY_LENGTH, "the name of a class or member", "\"Arrays.sort\"");
  }

  private static Limits limits(JsonValue value) {
    value.allowOnly(
        List.of("steps", "depth", "allocation", ProgramFields.TIMES_REFERENCE),
        "{\"steps\": 100000000}");
    return Limits.of(
        value.get("steps").map(n -> n.count(LARGEST_BUDGET, "100000000")).orElse(null),
        value.get("depth").map(n -> (int) n.count(Integer.MAX_VALUE, "20000")).orElse(null),
        value.get("allocation").map(n -> n.count(LARGEST_BUDGET, "100000000")).orElse(null));
  }
}
