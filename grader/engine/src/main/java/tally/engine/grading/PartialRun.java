package tally.engine.grading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.StudentFinder;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Origin;
import tally.engine.model.ScoreMath;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/** A run for a few students, which takes everyone else's results from the last run as they are. */
final class PartialRun {
  private static final String WHOLE_CLASS = " Grade the whole class, without --student.";

  private final Manifest.@Nullable Run last;
  private final SortedMap<String, SubmissionResult> measured = new TreeMap<>();
  private final Set<String> absent = new HashSet<>();
  private final Set<String> wasPastDueDate;
  private final Set<String> selectedIds = new HashSet<>();

  PartialRun(SavedRun saved, @Nullable Manifest manifest) {
    last = manifest == null ? null : manifest.run();
    wasPastDueDate = manifest == null ? Set.of() : Set.copyOf(manifest.pastDueDate());
    if (manifest == null && saved.isUnfinished()) {
      throw new UsageException("The last run in --out did not finish." + WHOLE_CLASS);
    }
    if (manifest != null && !manifest.shard().equals(Shard.WHOLE)) {
      throw new UsageException(
          "--out holds shard " + manifest.shard() + ". Give the merged folder.");
    }
    for (String id : manifest == null ? List.<String>of() : manifest.submissions()) {
      SavedResult result =
          saved
              .load(id)
              .orElseThrow(
                  () ->
                      new UsageException("The saved result of " + id + " is lost." + WHOLE_CLASS));
      measured.put(id, result.result());
    }
  }

  /** The class, with an empty stand-in for each earlier student whose work was not given again. */
  List<Submission> completed(List<Submission> given) {
    absent.addAll(measured.keySet());
    given.forEach(work -> absent.remove(work.id()));
    List<Submission> everyone = new ArrayList<>(given);
    measured.values().stream()
        .filter(it -> absent.contains(it.id()))
        .map(
            it ->
                new Submission(
                    it.id(), it.lmsId(), false, List.of(), List.of(), List.of(), Origin.NONE))
        .forEach(everyone::add);
    return everyone;
  }

  /** With no exercises named, those of the last run. */
  List<ChosenExercise> choices(List<ChosenExercise> named) {
    return !named.isEmpty() || last == null
        ? named
        : last.exercises().stream().map(it -> new ChosenExercise(it.id(), it.maxScore())).toList();
  }

  /** The students who were named, and everyone who shares their work. */
  List<Enrolment> select(List<String> typed, List<Enrolment> students) {
    StudentFinder finder = new StudentFinder(students);
    Set<String> ids = new HashSet<>();
    Set<String> works = new HashSet<>();
    for (String name : typed) {
      for (Enrolment student : finder.find("--student", name)) {
        ids.add(student.id());
        if (student.workOf() != null
            && works.add(student.workOf())
            && absent.contains(student.workOf())) {
          throw new UsageException(
              "--student: the submissions given hold no work of " + Printable.line(name) + ".");
        }
      }
    }
    return students.stream()
        .filter(it -> ids.contains(it.id()) || works.contains(it.workOf()))
        .toList();
  }

  /** The last run, with what {@code now} says about the selected students alone. */
  Manifest.Run joined(Manifest.Run now, List<Enrolment> selected) {
    selected.forEach(it -> selectedIds.add(it.id()));
    List<Enrolment> students = new ArrayList<>(now.assignment() == null ? List.of() : selected);
    List<Correction> corrections = new ArrayList<>();
    List<ExerciseSummary> exercises = new ArrayList<>(now.exercises());
    if (last != null) {
      requireSameAssignment(last, now);
      // A student who had handed in nothing had the roster's name for an id.
      Set<List<String>> aliases =
          selected.stream()
              .map(Enrolment::aliases)
              .filter(it -> !it.isEmpty())
              .collect(Collectors.toSet());
      Set<String> replaced = new HashSet<>(selectedIds);
      last.students().stream()
          .filter(it -> aliases.contains(it.aliases()))
          .forEach(it -> replaced.add(it.id()));
      last.students().stream().filter(it -> !replaced.contains(it.id())).forEach(students::add);
      last.corrections().stream()
          .filter(it -> !replaced.contains(it.student()))
          .forEach(corrections::add);
      for (int i = 0; i < exercises.size() && !absent.isEmpty(); i++) {
        if (last.exercises().get(i).attempts() > exercises.get(i).attempts()) {
          exercises.set(i, last.exercises().get(i));
        }
      }
    }
    now.corrections().stream()
        .filter(it -> selectedIds.contains(it.student()))
        .forEach(corrections::add);
    students.sort(Comparator.comparing(Enrolment::id));
    return new Manifest.Run(
        now.seed(),
        now.exercisesInferred() || (last != null && last.exercisesInferred()),
        exercises,
        now.course(),
        now.work(),
        now.grader(),
        now.java(),
        corrections,
        now.assignment(),
        students);
  }

  /** Whose pages show the checks that wait for the due date. The others' stay as they were. */
  Predicate<String> pastDueDate(boolean forTheSelected) {
    return id -> selectedIds.contains(id) ? forTheSelected : wasPastDueDate.contains(id);
  }

  /** The earlier results, with these in place of theirs. */
  List<SubmissionResult> with(List<SubmissionResult> regraded) {
    regraded.forEach(result -> measured.put(result.id(), result));
    return List.copyOf(measured.values());
  }

  private static void requireSameAssignment(Manifest.Run last, Manifest.Run now) {
    String difference = null;
    if ((last.assignment() == null) != (now.assignment() == null)) {
      difference = last.assignment() == null ? "had no --assignment" : "had an --assignment";
    } else if (last.seed() != now.seed()) {
      difference = "had the seed " + last.seed();
    } else if (!pointsOf(last).equals(pointsOf(now))) {
      difference = "had other exercises, marks or points: " + pointsOf(last);
    } else if (!now.rubric().containsAll(last.rubric())) {
      difference = "had another rubric";
    }
    if (difference != null) {
      throw new UsageException(
          "--student leaves the others' results as they are, but their run "
              + difference
              + ". Give the same options, or grade the whole class.");
    }
  }

  private static String pointsOf(Manifest.Run run) {
    return Stream.concat(
            run.exercises().stream().map(it -> it.id() + "=" + ScoreMath.tidy(it.maxScore())),
            run.marks().stream().map(it -> it.name() + "=" + ScoreMath.tidy(it.maxScore())))
        .collect(Collectors.joining(", "));
  }
}
