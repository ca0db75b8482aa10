package tally.engine.authoring.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The solution, split by what students must write. A file that the starter already has in full is
 * given to them, so that it need not be handed in and cannot be changed.
 */
record StarterAndGiven(List<JavaFile> reference, List<JavaFile> starter, List<JavaFile> given) {
  private static final Pattern COMMENT_OR_BODY = Pattern.compile("(?s)//[^\\n]*|/\\*.*?\\*/|\\{");

  /** Narrow, since students' own classes often say "do not change the signatures". */
  private static final Pattern SUPPLIED =
      Pattern.compile(
          "(?i)\\b(?:do not|don't|must not|should not|need not) (?:(?:change|modify|edit|alter) this (?:file|class|interface)"
              + "|(?:hand in|submit)(?: this (?:file|class|interface))?) ?(?:[.!]|$)");

  /** With a starter that is cut from the solution. */
  static StarterAndGiven cutFrom(SortedSources sources, ImportNotes notes) {
    List<JavaFile> whole = sources.solution().stream().filter(file -> !file.broken()).toList();
    sources.solution().stream()
        .filter(JavaFile::broken)
        .forEach(
            file ->
                notes.problem(
                    "%s does not parse as Java %s, so no starter was cut from it."
                        .formatted(file.path(), Runtime.version().feature()),
                    "Correct it, or run Tally on a newer JDK."));
    List<JavaFile> starter =
        JavaFile.parse(
            whole.stream().map(JavaFile::path).toList(),
            whole.stream().map(file -> StarterCutter.cut(file.text()).getBytes(UTF_8)).toList());
    // A helper that only the cut code used is not given: a student may have one of that name.
    List<String> inView =
        JavaFile.reached(sources.tests(), starter).stream().map(JavaFile::classPath).toList();
    List<JavaFile> supplied =
        whole.stream()
            .filter(
                file -> SUPPLIED.matcher(header(file)).find() && !file.isTestedBy(sources.tests()))
            .toList();
    StarterAndGiven split =
        split(
            sources,
            starter,
            file ->
                supplied.contains(file)
                    || (inView.contains(file.classPath()) && isIn(starter, file)));
    split.explain(sources.tests(), supplied, notes);
    return split;
  }

  /**
   * Only the instructor knows which classes are the staff's, and a wrong guess costs every point.
   */
  private void explain(List<JavaFile> tests, List<JavaFile> supplied, ImportNotes notes) {
    List<JavaFile> kept = given.stream().filter(supplied::contains).toList();
    if (!kept.isEmpty()) {
      notes.note(
          "Put in given/, since a comment says that the staff supply it: "
              + names(kept)
              + ". If students must write it, move it to reference/, or import with --starter.");
    }
    if (reference.size() > 1) {
      List<JavaFile> untested = reference.stream().filter(file -> !file.isTestedBy(tests)).toList();
      notes.note(
          "\nCheck this: with no --starter, all of "
              + names(reference)
              + " were emptied, for students to write and hand in."
              + (untested.isEmpty() || untested.size() == reference.size()
                  ? ""
                  : " No test is named after " + names(untested) + ".")
              + "\nIf the staff supply any of them, a right solution without it scores 0. Move that file from reference/ to given/ and delete it from starter/, or import with --starter.");
    }
  }

  private static String names(List<JavaFile> files) {
    return String.join(
        ", ", files.stream().map(file -> ProjectFolder.fileName(file.path())).toList());
  }

  /** The comments before a file's first type, on one line. */
  private static String header(JavaFile file) {
    return COMMENT_OR_BODY
        .matcher(file.text())
        .results()
        .map(MatchResult::group)
        .takeWhile(it -> !it.equals("{"))
        .collect(Collectors.joining(" "))
        .replaceAll("[\\s*/]+", " ");
  }

  private static boolean isIn(List<JavaFile> starter, JavaFile file) {
    return starter.stream().anyMatch(it -> isTwin(it, file) && it.hasCodeOf(file));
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
        file ->
            reached.contains(file)
                && isIn(starter, file)
                && !toWrite.contains(ProjectFolder.fileName(file.path())));
  }

  private static StarterAndGiven split(
      SortedSources sources, List<JavaFile> starter, Predicate<JavaFile> isComplete) {
    List<JavaFile> same = sources.solution().stream().filter(isComplete).toList();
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
