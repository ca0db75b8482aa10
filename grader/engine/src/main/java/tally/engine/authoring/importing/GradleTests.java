package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how a Gradle script sets up its {@code test} task and its source sets. */
final class GradleTests {
  private static final String ANY_PROJECT = "(?:(?:all|sub)projects\\.)?";
  private static final String BY_NAME = "(?:named|getByName)(?:<\\w+>)?\\(\\s*['\"]%s['\"][^)]*\\)";
  private static final Pattern OF_TEST_TASK =
      Pattern.compile(
          ANY_PROJECT
              + "(?:tasks\\.)?(?:test|val test by [^.]*(?:\\.\\w+[^.]*)?|withType(?:<Test>(?:\\(\\))?|\\(Test\\b[^)]*\\))|"
              + BY_NAME.formatted("test")
              + ")(?:\\.configure(?:Each)?)?\\."
              + "(?:(?:useJUnit(?:Platform)?(?:\\(\\))?|options|filter)\\.)?((\\w*)(.*))");
  private static final Pattern OF_SOURCE_SET =
      Pattern.compile(
          ANY_PROJECT
              + "(?:java\\.)?sourceSets(?:\\.(?:named|getByName)\\()?[.\\[]?['\"]?(main|test)\\b['\"]?[\\])]?"
              + "\\.(java|resources)\\.(?:setS|s)rcDirs?\\b(.*)");
  private static final Pattern REPOSITORY =
      Pattern.compile(
          "(?<!publishing\\.)repositories\\.maven\\b.*?['\"](https://[^'\"<&\\s]+)['\"]");

  /** A string, a key of a map, a number or a boolean. */
  private static final Pattern VALUE =
      Pattern.compile(
          "'([^']*)'|\"([^\"$]*)\"|([\\w.]+)(?=\\s*:)|\\b(-?\\d[\\d._]*|true|false)\\b");

  private static final Pattern PUNCTUATION =
      Pattern.compile(
          "[\\s()\\[\\],:=+]|<<|\\b(?:to|listOf|setOf|mapOf|file|files|add|addAll|put)\\b|\\.");

  /** Settings for reports, processes and the order of tasks. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)useJUnit\\w*|\\w*(?:logging|reports|fork\\w*|heapSize|fail\\w*|encoding)|after\\w+|before\\w+"
              + "|dependsOn|finalizedBy|\\w+RunAfter|outputs|inputs|jacoco|doLast|description|group|onOutput");

  private final BuildSettings build;
  private final List<String> includes = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();
  private final List<String> namesIncluded = new ArrayList<>();
  private final List<String> namesExcluded = new ArrayList<>();

  private GradleTests(BuildSettings build) {
    this.build = build;
  }

  static void read(GradleBuild gradle, BuildSettings build) {
    build.file = "the Gradle build";
    build.testFolders.addAll(List.of("src/test/java/", "src/testFixtures/java/"));
    build.resources.add(
        new BuildSettings.Resources("src/testFixtures/resources/", "", path -> true));
    GradleTests tests = new GradleTests(build);
    GradleScript.statements(gradle.script()).forEach(tests::read);
    Predicate<String> files = BuildSettings.selection(tests.includes, tests.excludes);
    Predicate<String> names = BuildSettings.selection(tests.namesIncluded, tests.namesExcluded);
    build.runs = type -> files.test(type + ".class") && names.test(type);
  }

  private void read(String statement) {
    REPOSITORY.matcher(statement).results().forEach(url -> build.repositories.add(url.group(1)));
    Matcher task = OF_TEST_TASK.matcher(statement);
    Matcher sources = OF_SOURCE_SET.matcher(statement);
    if (sources.matches() && isPlain(sources.group(3))) {
      values(sources.group(3))
          .forEach(
              folder ->
                  addFolder(sources.group(1), sources.group(2), BuildSettings.folder(folder)));
    } else if (statement.matches(ANY_PROJECT + "sourceSets\\W*(?:main|test)\\b.*")) {
      build.ignored.add(statement);
    } else if (task.matches()
        && !HARMLESS.matcher(task.group(2)).matches()
        && !(isPlain(task.group(3)) && take(task.group(2), values(task.group(3))))) {
      build.ignored.add(task.group(1));
    }
  }

  private void addFolder(String set, String kind, String folder) {
    if (kind.equals("resources")) {
      build.resources.add(
          set.equals("main") ? 0 : build.resources.size(),
          new BuildSettings.Resources(folder, "", path -> true));
    } else {
      (set.equals("main") ? build.mainFolders : build.testFolders).add(folder);
    }
  }

  /** Returns whether all of the setting is taken in. */
  private boolean take(String setting, List<String> values) {
    switch (setting) {
      case "includeTags", "includeCategories" -> build.includedTags.addAll(values);
      case "excludeTags", "excludeCategories" -> build.excludedTags.addAll(values);
      case "include", "includes" -> includes.addAll(values);
      case "exclude", "excludes" -> excludes.addAll(values);
      case "jvmArgs" -> values.forEach(option -> build.addJvmOptions("'" + option + "'"));
      case "enableAssertions" -> build.assertions = !values.contains("false");
      case "systemProperty", "systemProperties" -> {
        for (int i = 0; i + 1 < values.size(); i += 2) {
          build.setProperty(values.get(i), values.get(i + 1));
        }
      }
      case "includeTestsMatching", "excludeTestsMatching" -> {
        return values.stream().allMatch(name -> takeName(setting.startsWith("in"), name));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A filter on names is taken in as far as it chooses whole classes. */
  private boolean takeName(boolean included, String pattern) {
    String type = pattern.replaceFirst("(?<=[A-Z][\\w*]{0,99})\\.[^.]*$", "");
    boolean whole = type.equals(pattern) || pattern.endsWith(".*");
    // A pattern that starts with a capital is for the simple name.
    String path =
        (type.matches("[A-Z].*") ? "**/" : "") + type.replace('.', '/').replace("*", "**");
    if (included || whole) {
      (included ? namesIncluded : namesExcluded).add(path);
    }
    return whole && !pattern.matches("\\*\\.?[a-z]\\w*");
  }

  /** Whether the arguments are all written out, with nothing that the script computes. */
  private static boolean isPlain(String arguments) {
    return PUNCTUATION.matcher(VALUE.matcher(arguments).replaceAll(" ")).replaceAll("").isEmpty()
        && !arguments.matches(".*['\"]\\s*\\+\\s*['\"].*");
  }

  private static List<String> values(String arguments) {
    return VALUE.matcher(arguments).results().map(GradleTests::valueOf).toList();
  }

  private static String valueOf(MatchResult value) {
    return value.group(4) != null
        ? value.group(4).replace("_", "")
        : Objects.requireNonNullElse(
            value.group(1), Objects.requireNonNullElse(value.group(2), value.group()));
  }
}
