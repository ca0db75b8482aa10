package tally.engine.grading;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tally.engine.course.Course;
import tally.engine.javasource.FileNames;
import tally.engine.model.Submission;
import tally.engine.submissions.FileSelector;
import tally.engine.submissions.HelperOnly;
import tally.engine.submissions.ProgramFiles;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/** One student's files, sorted out by exercise id. */
record SelectedFiles(Submission submission, SortedMap<String, Selection> selections) {
  static SelectedFiles of(Submission submission, Course course, Collection<String> exerciseIds) {
    SortedMap<String, Selection> selections = new TreeMap<>();
    for (String id : exerciseIds) {
      selections.put(id, select(submission, course, id));
    }
    return new SelectedFiles(submission, selections);
  }

  /** The exercises that anyone attempted. Untouched starters count only if nothing else does. */
  static List<String> attemptedBy(List<Submission> everyone, Course course, Consumer<String> log) {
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
                            .anyMatch(names::contains)
                        || hasProgramFor(everyone, course, id))
            .toList();
    List<String> attempted = where(everyone, course, likely, SelectedFiles::isAttempt);
    return attempted.isEmpty()
        ? where(everyone, course, likely, selection -> !selection.roots().isEmpty())
        : withoutHelpers(everyone, course, attempted, log);
  }

  /** Leaves out an exercise whose class nobody wrote but as a helper for another. */
  private static List<String> withoutHelpers(
      List<Submission> everyone, Course course, List<String> ids, Consumer<String> log) {
    if (ids.size() == 1) {
      return ids;
    }
    Set<String> meant = new HashSet<>();
    Map<String, String> reasons = new TreeMap<>();
    for (int i = 0; i < everyone.size() && meant.size() < ids.size(); i++) {
      SelectedFiles work = of(everyone.get(i), course, ids);
      String who = everyone.size() > 1 ? work.submission.id() + ": " : "";
      for (String id : ids) {
        if (work.attempted(id) && !meant.contains(id)) {
          HelperOnly.reason(course.exercise(id), work.selections)
              .ifPresentOrElse(
                  reason -> reasons.putIfAbsent(id, who + reason), () -> meant.add(id));
        }
      }
    }
    if (meant.isEmpty()) {
      return ids;
    }
    reasons.keySet().removeAll(meant);
    reasons.values().forEach(log);
    return ids.stream().filter(meant::contains).toList();
  }

  /** The student's own files that these exercises need: no given type, and no untouched starter. */
  static List<SourceFile> graded(Submission submission, Course course, List<String> exerciseIds) {
    return exerciseIds.stream()
        .map(course::exercise)
        .flatMap(
            exercise -> {
              Selection selection = select(submission, course, exercise.id());
              return isAttempt(selection) ? ownFiles(selection, exercise).stream() : Stream.empty();
            })
        .toList();
  }

  static List<SourceFile> ownFiles(Selection selection, Exercise exercise) {
    return selection.files().stream()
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
    return ids.stream()
        .filter(id -> everyone.stream().anyMatch(it -> test.test(select(it, course, id))))
        .toList();
  }

  private static Selection select(Submission submission, Course course, String id) {
    return FileSelector.select(submission, course.exercise(id), () -> course.namesOfOthers(id));
  }

  /** Among several exercises, a stray {@code main} says too little about what it is for. */
  private static boolean hasProgramFor(List<Submission> everyone, Course course, String id) {
    return course.isProgram(id)
        && (course.ids().size() == 1
            || everyone.stream()
                .flatMap(it -> it.files().stream())
                .anyMatch(file -> ProgramFiles.isNamedProgram(file, id)));
  }

  private static boolean isAttempt(Selection selection) {
    return !selection.roots().isEmpty() && !selection.untouchedStarter();
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
