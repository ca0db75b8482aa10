package tally.engine.authoring.importing;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists the parts of a project that Tally cannot run, which would otherwise go unmentioned. */
final class UnsupportedParts {
  private record Feature(Pattern use, String what, String fix) {}

  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              Pattern.compile("\\borg\\.testng\\."),
              "TestNG's tests do not run",
              "Write them with JUnit's annotations."),
          new Feature(
              Pattern.compile("\\bnet\\.jqwik\\."),
              "jqwik's properties do not run",
              "Write them with Tally's Inputs.forAll, which generates and shrinks inputs too."),
          new Feature(
              Pattern.compile("\\bimport\\s+lombok\\."),
              "Lombok does not run, nor does any other annotation processor",
              "Run delombok on the project, and import the result."));

  private static final Pattern SOURCE_FILE = Pattern.compile("[\\w./-]*/[\\w.-]+\\.java");

  private UnsupportedParts() {}

  /**
   * @param solution the part of the solution that the tests reach
   * @param data the project's files that were taken as data
   */
  static void list(
      ProjectFolder project,
      List<JavaFile> tests,
      List<JavaFile> solution,
      Collection<String> data,
      ImportNotes notes) {
    List<JavaFile> running = Stream.concat(tests.stream(), solution.stream()).toList();
    for (Feature feature : FEATURES) {
      listUsers(running, file -> file.matches(feature.use), feature.what, feature.fix, notes);
    }
    listUsers(
        running,
        file ->
            file.literals().stream()
                .filter(SOURCE_FILE.asMatchPredicate())
                .anyMatch(
                    name ->
                        data.stream()
                            .noneMatch(
                                path -> path.endsWith(name.substring(name.lastIndexOf('/'))))),
        "A test cannot open a student's source file",
        "Remove that test. To forbid a library call, use \"banned\" in exercise.json; to require a recursion, use assertRecurrence.",
        notes);
    listUsers(
        solution,
        SortedSources::callsTestLibrary,
        "A solution cannot use JUnit or another test library",
        "In reference/ and starter/, use assert or throw an exception instead. If the class only serves the tests, move it to checks/.",
        notes);
    List<String> others =
        project.paths().stream().filter(path -> path.matches(".*\\.(?:kt|scala|groovy)")).toList();
    if (!others.isEmpty()) {
      notes.problem(
          "Only Java is imported, and not " + ImportNotes.some(others) + ".",
          "If the exercise needs them, write them in Java.");
    }
  }

  private static void listUsers(
      List<JavaFile> files, Predicate<JavaFile> uses, String what, String fix, ImportNotes notes) {
    List<String> users = files.stream().filter(uses).map(JavaFile::path).toList();
    if (!users.isEmpty()) {
      notes.problem(what + ": " + ImportNotes.some(users) + ".", fix);
    }
  }
}
