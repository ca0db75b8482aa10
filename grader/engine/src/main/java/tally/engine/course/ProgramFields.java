package tally.engine.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.OutputRules;
import tally.protocol.exercise.Program;

/** Reads the fields of {@code exercise.json} that only a program has. */
final class ProgramFields {
  static final String TIMES_REFERENCE = "timesReference";

  private static final double USUAL_TIMES_REFERENCE = 20;
  private static final String EXAMPLE = "{\"tolerance\": 1e-6}";
  private static final String FOLDERS = "folders";
  private static final List<String> RULES =
      List.of(
          "ignoreCase",
          "exactSpacing",
          "tolerance",
          "absoluteTolerance",
          "relativeTolerance",
          "validatorArguments");

  private ProgramFields() {}

  /** Null for an exercise that is no program. What its folder holds is still to be filled in. */
  static @Nullable Program read(JsonValue json) {
    Optional<JsonValue> output = json.get("output");
    Optional<JsonValue> times = json.get("limits").flatMap(limits -> limits.get(TIMES_REFERENCE));
    if (!SpecFile.isOn(json, "program")) {
      Optional<JsonValue> stray = output.or(() -> times);
      if (stray.isPresent()) {
        throw stray.get().error("is for programs. Add \"program\": true, or remove it.");
      }
      return null;
    }
    output.ifPresent(
        value ->
            value.allowOnly(Stream.concat(RULES.stream(), Stream.of(FOLDERS)).toList(), EXAMPLE));
    Map<String, OutputRules> byFolder = new TreeMap<>();
    output
        .flatMap(value -> value.get(FOLDERS))
        .map(folders -> folders.fields("{\"secret/large\": " + EXAMPLE + "}"))
        .orElse(Map.of())
        .forEach(
            (folder, rules) -> {
              rules.allowOnly(RULES, EXAMPLE);
              byFolder.put(folder, rules(rules));
            });
    return new Program(
        null,
        List.of(),
        output.map(ProgramFields::rules).orElse(OutputRules.TOKENS),
        byFolder,
        List.of(),
        times.map(value -> value.number(1, "5")).orElse(USUAL_TIMES_REFERENCE),
        0);
  }

  private static OutputRules rules(JsonValue json) {
    return new OutputRules(
        SpecFile.isOn(json, "ignoreCase"),
        SpecFile.isOn(json, "exactSpacing"),
        tolerance(json, "absoluteTolerance"),
        tolerance(json, "relativeTolerance"),
        json.get("validatorArguments").stream()
            .flatMap(list -> list.items("[\"strict\"]").stream())
            .map(item -> item.text("\"strict\""))
            .toList());
  }

  private static @Nullable Double tolerance(JsonValue json, String field) {
    return json.get(field)
        .or(() -> json.get("tolerance"))
        .map(value -> value.number(0, "1e-6"))
        .orElse(null);
  }
}
