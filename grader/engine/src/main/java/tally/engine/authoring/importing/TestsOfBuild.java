package tally.engine.authoring.importing;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Leaves out the test classes that a project's build does not run, and names them. */
final class TestsOfBuild {
  private static final Pattern NOT_CONCRETE =
      Pattern.compile("\\A[^{]*\\b(?:abstract\\s+(?:\\w+\\s+)?class|interface)\\b");

  private TestsOfBuild() {}

  /** {@code testSide} holds the tests, their helpers and their launchers. */
  static List<JavaFile> among(List<JavaFile> testSide, BuildSettings build, ImportNotes notes) {
    if (build.file.isEmpty()) {
      return testSide;
    }
    List<JavaFile> tests = testSide.stream().filter(file -> holdsTests(file, testSide)).toList();
    Predicate<JavaFile> chosen =
        file ->
            BuildSettings.isIn(file.path(), build.testFolders)
                && file.internalNames().stream().anyMatch(build.runs);
    List<JavaFile> suites =
        testSide.stream()
            .filter(chosen)
            .filter(file -> SortedSources.launches(file) || file.mentionsAny("TestSuite"))
            .toList();
    List<JavaFile> gathered = JavaFile.reached(suites, testSide);
    List<JavaFile> run = tests.stream().filter(chosen.or(gathered::contains)).toList();
    if (run.isEmpty()) {
      notes.note("None of the tests seems to run under " + build.file + ", so all were taken.");
      return testSide;
    }
    List<JavaFile> unrun = tests.stream().filter(file -> !run.contains(file)).toList();
    List<JavaFile> used = JavaFile.reached(run, testSide);
    // What uses a class that is left out would no longer compile.
    List<JavaFile> leftOut =
        testSide.stream()
            .filter(file -> !run.contains(file) && !used.contains(file))
            .filter(
                file ->
                    unrun.contains(file)
                        || JavaFile.reached(List.of(file), testSide).stream()
                            .anyMatch(it -> unrun.contains(it) && !used.contains(it)))
            .toList();
    List<String> extra = unrun.stream().filter(used::contains).map(JavaFile::path).toList();
    if (!leftOut.isEmpty()) {
      notes.problem(
          "Tests that %s does not run: %s."
              .formatted(
                  build.file, String.join(", ", leftOut.stream().map(JavaFile::path).toList())),
          "To grade with them all the same, copy them into checks/.");
    }
    if (!extra.isEmpty()) {
      notes.problem(
          "The tests of %s do not run under %s, but do here, since other tests need the class."
              .formatted(String.join(", ", extra), build.file),
          "If they should not count, make the class abstract or mark them as disabled.");
    }
    return testSide.stream().filter(file -> !leftOut.contains(file)).toList();
  }

  /** Whether JUnit would find tests in its class, be they its own or inherited. */
  private static boolean holdsTests(JavaFile file, List<JavaFile> testSide) {
    return !file.matches(NOT_CONCRETE)
        && (SortedSources.testMethods(file) > 0
            || JavaFile.reached(List.of(file), testSide).stream()
                .filter(other -> SortedSources.testMethods(other) > 0)
                .flatMap(other -> other.source().types().stream())
                .anyMatch(
                    type ->
                        file.matches(
                            Pattern.compile(
                                "\\b(?:extends|implements)\\b[^{;]*\\b"
                                    + Pattern.quote(type)
                                    + "\\b"))));
  }
}
