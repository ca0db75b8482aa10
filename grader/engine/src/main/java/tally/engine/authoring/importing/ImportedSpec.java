package tally.engine.authoring.importing;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The {@code exercise.json} of an import: the settings that make tests run as they used to. */
record ImportedSpec(String title, List<String> settings) {
  private static final Pattern ASSERTIONS_OFF =
      Pattern.compile("enableAssertions\\s*[>=]\\s*false");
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
      ProjectFolder project,
      List<JavaFile> tests,
      List<JavaFile> solution,
      boolean enableDisabled,
      boolean libraryMayRead) {
    List<String> settings = new ArrayList<>();
    if (ProjectFolder.BUILD_FILES.stream()
        .flatMap(name -> project.text(name).stream())
        .noneMatch(ASSERTIONS_OFF.asPredicate())) {
      settings.add("assertions");
    }
    if (tests.stream().anyMatch(test -> test.matches(WEIGHTS))) {
      settings.add("gradingAnnotations");
    }
    if (enableDisabled) {
      settings.add("runDisabledTests");
    }
    if (libraryMayRead || solution.stream().anyMatch(file -> file.matches(READS_FILES))) {
      settings.add("solutionsReadFiles");
    }
    settings.add("starterMayScore");
    return new ImportedSpec(title, settings);
  }

  String json() {
    StringBuilder json = new StringBuilder("{\n  \"formatVersion\": 1,\n  \"title\": \"");
    JsonStringEncoder.getInstance().quoteAsString(title, json);
    json.append('"');
    settings.forEach(name -> json.append(",\n  \"" + name + "\": true"));
    return json + "\n}\n";
  }
}
