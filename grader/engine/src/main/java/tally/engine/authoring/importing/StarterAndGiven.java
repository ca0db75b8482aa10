package tally.engine.authoring.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The solution, split by what students must write. A file that the starter already has in full is
 * given to them, so that it need not be handed in and cannot be changed.
 */
record StarterAndGiven(List<JavaFile> reference, List<JavaFile> starter, List<JavaFile> given) {
  /** With a starter that is cut from the solution. */
  static StarterAndGiven cutFrom(SortedSources sources, ImportNotes notes) {
    List<JavaFile> whole = sources.solution().stream().filter(file -> !file.broken()).toList();
    sources.solution().stream()
        .filter(JavaFile::broken)
        .forEach(
            file ->
                notes.problem(
                    file.path()
                        + " does not parse as Java "
                        + Runtime.version().feature()
                        + ", so no starter was cut from it.",
                    "Correct it, or run Tally on a newer JDK."));
    List<JavaFile> starter =
        JavaFile.parse(
            whole.stream().map(JavaFile::path).toList(),
            whole.stream().map(file -> StarterCutter.cut(file.text()).getBytes(UTF_8)).toList());
    // A helper that only the cut code used is not given: a student may have one of that name.
    List<String> inView =
        JavaFile.reached(sources.tests(), starter).stream().map(JavaFile::classPath).toList();
    return split(sources, starter, file -> inView.contains(file.classPath()));
  }

  /**
   * With the instructor's own starter.
   *
   * @param toWrite the names of files that are the students' to write, whatever they hold
   */
  static StarterAndGiven with(SortedSources sources, List<JavaFile> starter, Set<String> toWrite) {
    List<JavaFile> reached = JavaFile.reached(sources.tests(), sources.solution());
    return split(
        sources,
        starter,
        file -> reached.contains(file) && !toWrite.contains(ProjectFolder.fileName(file.path())));
  }

  private static StarterAndGiven split(
      SortedSources sources, List<JavaFile> starter, Predicate<JavaFile> mayBeGiven) {
    List<JavaFile> same =
        sources.solution().stream()
            .filter(mayBeGiven)
            .filter(file -> starter.stream().anyMatch(it -> isTwin(it, file) && it.hasCodeOf(file)))
            .toList();
    // Something that the tests use must be left to write.
    boolean workIsLeft =
        sources.solution().stream()
            .anyMatch(
                file ->
                    !same.contains(file) && sources.tests().stream().anyMatch(it -> it.uses(file)));
    List<JavaFile> given = workIsLeft ? same : List.of();
    return new StarterAndGiven(
        sources.solution().stream().filter(file -> !given.contains(file)).toList(),
        starter.stream().filter(file -> given.stream().noneMatch(it -> isTwin(it, file))).toList(),
        given);
  }

  private static boolean isTwin(JavaFile one, JavaFile other) {
    return one.classPath().equals(other.classPath());
  }
}
