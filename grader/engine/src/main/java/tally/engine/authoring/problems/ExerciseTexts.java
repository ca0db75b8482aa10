package tally.engine.authoring.problems;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.api.Source;
import tally.protocol.exercise.Program;

/** Words the files of an imported exercise that the package has in another form, or not at all. */
record ExerciseTexts(
    ProblemPackage problem, TestData data, List<TestData.Award> awards, boolean hasValidator) {
  private static final Map<String, String> SWITCHES =
      Map.of("case_sensitive", "ignoreCase", "space_change_sensitive", "exactSpacing");
  private static final Map<String, String> TOLERANCES =
      Map.of(
          "float_tolerance",
          "tolerance",
          "float_absolute_tolerance",
          "absoluteTolerance",
          "float_relative_tolerance",
          "relativeTolerance");

  /** Less than any check is worth. */
  private static final BigDecimal A_HAIR = new BigDecimal("0.0001");

  private static final int LONGEST_SAMPLE_SHOWN = 4000;

  private static final String CHECKS =
      """
      import org.junit.jupiter.api.DisplayName;
      import org.junit.jupiter.api.Test;
      import org.junit.jupiter.params.ParameterizedTest;
      import org.junit.jupiter.params.provider.ValueSource;
      import tally.api.Call;
      import tally.api.Hidden;
      import tally.api.Inputs;
      import tally.api.Points;

      /** The package's groups. A folder's cases must all pass, and listed cases share the points. */
      class GroupChecks {
        static final Call<String, String> RUN = Call.ofMain();
      %s}
      """;

  private static final String STARTER =
      """
      import java.util.Scanner;

      public class %s {
        public static void main(String[] args) {
          Scanner in = new Scanner(System.in);
          // Read the input, and print the answer.
        }
      }
      """;

  BigDecimal total() {
    return awards.isEmpty() ? BigDecimal.TEN : plain(TestData.total(awards));
  }

  /** {@code classes} is empty unless the reference leaves open which class is the program. */
  String spec(String title, List<String> classes, boolean starterMayScore) {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("title", title).put("program", true);
    if (!awards.isEmpty()) {
      json.put("points", total());
    }
    if (!classes.isEmpty()) {
      classes.forEach(json.putArray("classes")::add);
    }
    ObjectNode output = rules(data.flagsOf(""));
    data.withOwnFlags()
        .forEach(path -> output.withObjectProperty("folders").set(path, rules(data.flagsOf(path))));
    if (!output.isEmpty()) {
      json.set("output", output);
    }
    json.putObject("limits").put("timesReference", problem.multiplier());
    if (starterMayScore) {
      json.put("starterMayScore", true);
    }
    return json.toPrettyString() + "\n";
  }

  String verdicts(List<JurySolution> solutions) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    for (JurySolution solution : solutions) {
      ObjectNode verdict = json.putObject(solution.name());
      List<BigDecimal> score = solution.score();
      if (!score.isEmpty() && !awards.isEmpty()) {
        verdict
            .put("atLeast", plain(score.get(0)))
            .put("atMost", plain(score.get(score.size() - 1)));
      } else if (solution.setsLimit()) {
        verdict.put("score", total());
      } else {
        verdict.put(
            "atMost",
            solution.expected() == JurySolution.Expected.LESS ? total().subtract(A_HAIR) : total());
      }
    }
    return json.toPrettyString() + "\n";
  }

  String checks() {
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < awards.size(); i++) {
      TestData.Award award = awards.get(i);
      boolean whole = award.each().isEmpty();
      methods.append(
          whole
              ? "\n  @Test\n"
              : award.each().stream()
                  .map(Source::of)
                  .collect(
                      Collectors.joining(
                          ",\n    ",
                          "\n  @ParameterizedTest(name = \"{0}\")\n  @ValueSource(strings = {\n    ",
                          "\n  })\n")));
      methods.append(Program.isSecret(award.path() + "/") ? "  @Hidden\n" : "");
      methods.append(
          "  @Points(%s)\n  @DisplayName(%s)\n  void group%s(%sInputs inputs) {\n"
              .formatted(
                  plain(award.points()).toPlainString(),
                  Source.of(award.path()),
                  i + 1,
                  whole ? "" : "String name, "));
      award
          .required()
          .forEach(
              path ->
                  methods.append(
                      "    inputs.forData(%s, RUN);\n".formatted(Source.of(path + "/"))));
      methods.append(
          "    inputs.forData(%s, RUN);\n  }\n"
              .formatted(whole ? Source.of(award.path() + "/") : "name"));
    }
    return CHECKS.formatted(methods);
  }

  static String starter(String className) {
    return STARTER.formatted(className);
  }

  String readme(String title, String body) {
    StringBuilder text =
        new StringBuilder("# " + title + "\n\n" + (body.isEmpty() ? "" : body + "\n\n"));
    for (String name : data.cases()) {
      if (!Program.isSecret(name)) {
        String shown =
            "data/"
                + name
                + (problem.files().has("data/" + name + ".out") ? ".out" : Program.ANSWER);
        String sample =
            "## %s\n\nInput:\n\n```\n%s\n```\n\nOutput:\n\n```\n%s\n```\n\n"
                .formatted(
                    name.replace("sample/", "Sample "),
                    problem.files().text("data/" + name + Program.INPUT).stripTrailing(),
                    problem.files().text(shown).stripTrailing());
        text.append(sample.length() > LONGEST_SAMPLE_SHOWN ? "" : sample);
      }
    }
    String credit =
        Stream.of("author", "credits", "source", "rights_owner", "license")
            .flatMap(
                key ->
                    problem
                        .settings()
                        .text(key)
                        .map(value -> key.replace('_', ' ') + ": " + value)
                        .stream())
            .collect(Collectors.joining("; "));
    return text.append(credit.isEmpty() ? "" : "(" + credit + ")").toString().strip() + "\n";
  }

  private ObjectNode rules(List<String> flags) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    if (hasValidator) {
      flags.stream()
          .filter(flag -> !flag.isBlank())
          .forEach(flag -> json.withArrayProperty("validatorArguments").add(flag));
      return json;
    }
    json.put("ignoreCase", true);
    for (int at = 0; at < flags.size(); at++) {
      String flag = flags.get(at);
      if (SWITCHES.containsKey(flag)) {
        json.put(SWITCHES.get(flag), !flag.equals("case_sensitive"));
      } else if (TOLERANCES.containsKey(flag) && at + 1 < flags.size()) {
        // Of two that conflict, the last wins.
        json.remove(flag.equals("float_tolerance") ? TOLERANCES.values() : List.of());
        json.put(
            TOLERANCES.get(flag),
            new YamlFields(problem.files().describe(PackageFiles.SETTINGS), Map.of())
                .numberIn(flag, flags.get(++at)));
      } else {
        throw problem
            .files()
            .refusal(
                "gives the default validator the flag \""
                    + flag
                    + "\", which is unknown or lacks its number",
                "Correct it, or remove it.");
      }
    }
    return json;
  }

  private static BigDecimal plain(BigDecimal points) {
    return new BigDecimal(
        points.setScale(4, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString());
  }
}
