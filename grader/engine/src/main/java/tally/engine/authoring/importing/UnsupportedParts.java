package tally.engine.authoring.importing;

import java.util.List;
import java.util.regex.Pattern;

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
              "Run delombok on the project, and import the result."),
          new Feature(
              Pattern.compile("\"[\\w./\\\\-]*/[\\w.-]+\\.java\""),
              "A test cannot open a student's source file",
              "Remove that test. To forbid a library call, use \"banned\" in exercise.json; to require"
                  + " a recursion, use assertRecurrence."));

  private UnsupportedParts() {}

  /** {@code running} is the tests, and the part of the solution that they reach. */
  static void list(ProjectFolder project, List<JavaFile> running, ImportNotes notes) {
    for (Feature feature : FEATURES) {
      List<String> users =
          running.stream().filter(file -> file.matches(feature.use)).map(JavaFile::path).toList();
      if (!users.isEmpty()) {
        notes.problem(feature.what + ": " + ImportNotes.some(users) + ".", feature.fix);
      }
    }
    List<String> others =
        project.paths().stream().filter(path -> path.matches(".*\\.(?:kt|scala|groovy)")).toList();
    if (!others.isEmpty()) {
      notes.problem(
          "Only Java is imported, and not " + ImportNotes.some(others) + ".",
          "If the exercise needs them, write them in Java.");
    }
  }
}
