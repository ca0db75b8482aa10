package tally.engine.authoring.importing;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The {@code exercise.json} of an import: the settings that make tests run as they used to.
 *
 * @param settings the JSON of each, by its name
 */
record ImportedSpec(String title, Map<String, String> settings) {
  private static final Pattern WEIGHTS =
      Pattern.compile("@\\s*(?:[\\w.]+\\.)?GradedTest\\b|Tag\\s*\\(\\s*\"points=");
  private static final Pattern READS_FILES =
      Pattern.compile(
          "\\bnew\\s+(?:[\\w.]+\\.)?(?:File|FileReader|FileInputStream|RandomAccessFile)\\s*\\("
              + "|\\bjava\\.(?:nio\\.file\\.|io\\.File;)|\\bgetResource(?:AsStream)?\\s*\\(");

  /**
   * Chooses the settings.
   *
   * @param solution the part of the solution that the tests reach
   * @param libraryMayRead whether there are data files, and a given jar that might open them
   */
  static ImportedSpec of(
      String title,
      BuildSettings build,
      List<JavaFile> tests,
      List<JavaFile> solution,
      boolean enableDisabled,
      boolean libraryMayRead) {
    Map<String, String> settings = new LinkedHashMap<>();
    if (build.assertions) {
      settings.put("assertions", "true");
    }
    if (tests.stream().anyMatch(test -> test.matches(WEIGHTS))) {
      settings.put("gradingAnnotations", "true");
    }
    if (enableDisabled) {
      settings.put("runDisabledTests", "true");
    }
    if (libraryMayRead || solution.stream().anyMatch(file -> file.matches(READS_FILES))) {
      settings.put("solutionsReadFiles", "true");
    }
    settings.put("starterMayScore", "true");
    if (!build.tags().isEmpty()) {
      settings.put("tags", quoted(build.tags()));
    }
    if (!build.properties.isEmpty()) {
      settings.put(
          "systemProperties",
          build.properties.entrySet().stream()
              .map(it -> quoted(it.getKey()) + ": " + quoted(it.getValue()))
              .collect(Collectors.joining(", ", "{", "}")));
    }
    return new ImportedSpec(title, settings);
  }

  String json() {
    StringBuilder json =
        new StringBuilder("{\n  \"formatVersion\": 1,\n  \"title\": " + quoted(title));
    settings.forEach((name, value) -> json.append(",\n  \"" + name + "\": " + value));
    return json + "\n}\n";
  }

  private static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }
}
