package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a project's build says about its tests: where they are, which run, and with what. {@link
 * MavenBuild} and {@link GradleTests} fill it in. Folders end in a slash.
 */
final class BuildSettings {
  private static final Pattern JVM_OPTION = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')+");

  /** Sizes of memory, agents such as JaCoCo's and access to modules decide no test here. */
  private static final Pattern HARMLESS_OPTION =
      Pattern.compile(
          "-X.*|-javaagent.*|--add-.*|[^-].*|-ea|-enableassertions|-Dfile\\.encoding=.*");

  final Set<String> testFolders = new LinkedHashSet<>();
  final Set<String> mainFolders = new LinkedHashSet<>(List.of("src/main/java/"));

  /** Later ones come first on the class path. */
  final List<Resources> resources = new ArrayList<>();

  final List<String> includedTags = new ArrayList<>();
  final List<String> excludedTags = new ArrayList<>();
  final Map<String, String> properties = new TreeMap<>();

  /** The addresses that the build has Maven contact, besides the user's own. */
  final Set<String> repositories = new LinkedHashSet<>();

  /** The settings that may bear on the tests and are not taken in, much as they were written. */
  final Set<String> ignored = new LinkedHashSet<>();

  /** Takes a class as in {@code a/b/SumTest}. */
  Predicate<String> runs = type -> true;

  boolean assertions = true;

  /** Empty when the project has no build. */
  String file = "";

  /**
   * A folder whose files are put on the class path.
   *
   * @param target where they go on it
   * @param takes is given a path within the folder
   */
  record Resources(String folder, String target, Predicate<String> takes) {}

  static BuildSettings of(ProjectFolder project, ImportNotes notes) {
    BuildSettings build = new BuildSettings();
    if (!project.text("pom.xml").orElse("").isBlank()) {
      MavenBuild.read(project, build, notes);
    } else {
      GradleBuild.of(project).ifPresent(gradle -> GradleTests.read(gradle, build));
    }
    if (!build.ignored.isEmpty()) {
      notes.problem(
          "These settings of %s have no effect here: %s."
              .formatted(build.file, String.join("; ", build.ignored)),
          "If a test depends on one, change the test, or set \"systemProperties\" or \"tags\" in exercise.json.");
    }
    return build;
  }

  /** Whether the build takes this for a resource, even if it is Java. */
  boolean isData(String path) {
    return !isIn(path, testFolders)
        && !isIn(path, mainFolders)
        && (path.matches("src/(?:main|test)/resources/.*")
            || resources.stream()
                .anyMatch(it -> !it.folder().isEmpty() && path.startsWith(it.folder())));
  }

  static boolean isIn(String path, Set<String> folders) {
    return folders.stream().anyMatch(path::startsWith);
  }

  /** JUnit's expression for the tests that run; empty for all. */
  String tags() {
    String included = String.join(" | ", includedTags);
    String excluded = "!" + grouped(String.join(" | ", excludedTags));
    return excludedTags.isEmpty()
        ? included
        : included.isEmpty() ? excluded : grouped(included) + " & " + excluded;
  }

  /** Takes a property unless its value is one that the build computes. */
  void setProperty(String name, String value) {
    if (value.matches("(?s).*[$@]\\{.*")) {
      ignored.add("the property " + name + " = " + value);
    } else {
      properties.put(name, value);
    }
  }

  void addJvmOptions(String line) {
    for (Matcher found = JVM_OPTION.matcher(line); found.find(); ) {
      String option = found.group().replaceAll("[\"']", "");
      if (option.equals("-da") || option.equals("-disableassertions")) {
        assertions = false;
      } else if (option.startsWith("-D") && !option.matches("-D(file\\.encoding|user\\.).*")) {
        String[] parts = option.substring(2).split("=", 2);
        setProperty(parts[0], parts.length == 1 ? "" : parts[1]);
      } else if (!HARMLESS_OPTION.matcher(option).matches()) {
        ignored.add(option);
      }
    }
  }

  /** A folder of the project as its paths begin, from the way that a build writes it. */
  static String folder(String written) {
    String path = (written.strip().replace('\\', '/') + "/").replaceAll("/+", "/");
    return path.replaceAll("(?<=^|/)\\./", "");
  }

  /** Chooses paths by Ant's patterns, where ** is any folders. No includes take all. */
  static Predicate<String> selection(List<String> includes, List<String> excludes) {
    return path ->
        (includes.isEmpty() || matchesAny(path, includes)) && !matchesAny(path, excludes);
  }

  private static boolean matchesAny(String path, List<String> patterns) {
    return patterns.stream().anyMatch(pattern -> path.matches(regexOf(pattern)));
  }

  private static String regexOf(String pattern) {
    if (pattern.startsWith("%regex[")) {
      return pattern.substring("%regex[".length(), pattern.length() - 1);
    }
    return Pattern.compile("\\*\\*/|\\*\\*|.")
        .matcher(pattern)
        .results()
        .map(
            part ->
                switch (part.group()) {
                  case "**/" -> "(?:.*/)?";
                  case "**" -> ".*";
                  case "*" -> "[^/]*";
                  case "?" -> "[^/]";
                  default ->
                      part.end() == pattern.length() && part.group().equals("/")
                          ? "/.*"
                          : Pattern.quote(part.group());
                })
        .collect(Collectors.joining());
  }

  private static String grouped(String expression) {
    return expression.matches("[^|&!]*") ? expression : "(" + expression + ")";
  }
}
