package tally.engine.grading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tally.engine.course.Course;
import tally.engine.javasource.FileNames;
import tally.engine.model.Submission;
import tally.engine.submissions.FileSelector;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/** One student's files, sorted out by exercise id. */
record SelectedFiles(Submission submission, SortedMap<String, Selection> selections) {
  static SelectedFiles of(Submission submission, Course course, Collection<String> exerciseIds) {
    SortedMap<String, Selection> selections = new TreeMap<>();
    for (String id : exerciseIds) {
      selections.put(id, FileSelector.select(submission, course.exercise(id)));
    }
    return new SelectedFiles(submission, selections);
  }

  /** The exercises that anyone attempted. Untouched starters count only if nothing else does. */
  static List<String> attemptedBy(List<Submission> everyone, Course course) {
    Set<String> names = new HashSet<>();
    for (Submission submission : everyone) {
      for (SourceFile source : submission.files()) {
        source.types().forEach(type -> names.add(folded(type)));
        names.add(folded(FileNames.className(source.file().fileName())));
      }
    }
    // Loading an exercise takes time, so names are compared first.
    List<String> likely =
        course.ids().stream()
            .filter(
                id ->
                    course.classesOf(id).stream()
                        .map(SelectedFiles::folded)
                        .anyMatch(names::contains))
            .toList();
    List<String> attempted = where(everyone, course, likely, SelectedFiles::isAttempt);
    return attempted.isEmpty()
        ? where(everyone, course, likely, selection -> !selection.roots().isEmpty())
        : attempted;
  }

  /** The student's own files that these exercises need: no given type, and no untouched starter. */
  static List<SourceFile> graded(Submission submission, Course course, List<String> exerciseIds) {
    return exerciseIds.stream()
        .map(course::exercise)
        .flatMap(
            exercise -> {
              Selection selection = FileSelector.select(submission, exercise);
              return isAttempt(selection) ? ownFiles(selection, exercise).stream() : Stream.empty();
            })
        .toList();
  }

  static List<SourceFile> ownFiles(Selection selection, Exercise exercise) {
    return Stream.concat(selection.roots().stream(), selection.support().stream())
        .filter(
            file ->
                exercise.given().stream()
                    .noneMatch(given -> given.types().containsAll(file.types())))
        .toList();
  }

  boolean attempted(String exerciseId) {
    return isAttempt(selection(exerciseId));
  }

  Selection selection(String exerciseId) {
    return Objects.requireNonNull(selections.get(exerciseId));
  }

  private static List<String> where(
      List<Submission> everyone, Course course, List<String> ids, Predicate<Selection> test) {
    List<String> found = new ArrayList<>();
    for (String id : ids) {
      if (everyone.stream()
          .anyMatch(it -> test.test(FileSelector.select(it, course.exercise(id))))) {
        found.add(id);
      }
    }
    return found;
  }

  private static boolean isAttempt(Selection selection) {
    return !selection.roots().isEmpty() && !selection.untouchedStarter();
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
