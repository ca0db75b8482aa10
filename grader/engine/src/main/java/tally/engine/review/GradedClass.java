package tally.engine.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.assignment.FinalScore;
import tally.engine.assignment.StudentFinder;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.FailureGroup;
import tally.engine.store.CorrectionHistory;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedRun;
import tally.protocol.util.Digest;

/**
 * What a finished run left in its results folder, before any correction.
 *
 * @param works in an order that says nothing of names, and is the same for every marker
 * @param causes by exercise id, with the works named by their keys
 */
record GradedClass(
    Manifest manifest,
    List<GradedClass.HandIn> works,
    StudentFinder finder,
    List<CorrectionHistory.Entry> history,
    Map<String, List<FailureGroup>> causes) {
  private static final int KEY_LENGTH = 12;

  /** One submission and all whom it counts for, or one student who handed in nothing. */
  record HandIn(String key, List<Enrolment> members, SubmissionResult measured) {}

  /** What was seen is what each row was first applied to here, which no run may have recorded. */
  static GradedClass read(Path results, List<CorrectionHistory.Entry> seen) {
    SavedRun saved = new SavedRun(results);
    Manifest manifest = saved.wholeClass();
    Map<String, SubmissionResult> measured =
        manifest.submissions().parallelStream()
            .collect(Collectors.toMap(id -> id, id -> saved.require(id).result()));
    List<Enrolment> students =
        manifest.run().studentsGiven(manifest.submissions().stream().map(measured::get).toList());
    Map<String, HandIn> works = new TreeMap<>();
    for (Enrolment student : students) {
      String workOf = student.workOf();
      SubmissionResult result =
          workOf == null
              ? FinalScore.nothing(student.id(), manifest.run().exercises())
              : measured.get(workOf);
      if (result != null) {
        String key = keyOf(workOf == null ? "nothing of " + student.id() : workOf);
        works
            .computeIfAbsent(key, unused -> new HandIn(key, new ArrayList<>(), result))
            .members()
            .add(student);
      }
    }
    return new GradedClass(
        manifest,
        List.copyOf(works.values()),
        new StudentFinder(students),
        Stream.concat(saved.history().entries().stream(), seen.stream()).toList(),
        causesOf(works.values()));
  }

  /** A short name that gives nothing away. */
  static String keyOf(String text) {
    return new Digest().add(text).hex().substring(0, KEY_LENGTH);
  }

  private static Map<String, List<FailureGroup>> causesOf(Collection<HandIn> works) {
    Map<String, Map<String, ExerciseResult>> byExercise = new HashMap<>();
    for (HandIn work : works) {
      for (ExerciseResult result : work.measured().exercises()) {
        byExercise
            .computeIfAbsent(result.id(), id -> new LinkedHashMap<>())
            .put(work.key(), result);
      }
    }
    Map<String, List<FailureGroup>> causes = new HashMap<>();
    byExercise.forEach((id, results) -> causes.put(id, FailureGroup.of(results)));
    return causes;
  }
}
