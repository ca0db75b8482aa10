package tally.engine.review;

import static tally.engine.report.SampleReports.karatsuba;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tally.engine.assignment.OverridesEditor;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.SubmissionResult;
import tally.engine.report.SampleReports;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.protocol.source.TextFile;

/** A finished run to review. Ada and Ben are too slow, and Cy and Di share right work. */
final class SampleMarking {
  static final String HEADER = OverridesEditor.HEADER;
  static final String NOTE = "Lovelace_notes.zip is a corrupt archive.";

  final Path results;
  final Path file;
  final List<String> warnings = new ArrayList<>();

  SampleMarking(Path folder) {
    results = folder.resolve("results");
    file = folder.resolve("ann.csv");
    grade(List.of(), karatsuba(4));
  }

  /** Leaves the folder as a run would, with these corrections and this work of Ada's. */
  void grade(List<Correction> corrections, ExerciseResult adas) {
    SavedRun saved = new SavedRun(results);
    List<SubmissionResult> works =
        List.of(
            SampleReports.flagged("ada", List.of(NOTE), adas),
            SampleReports.student("ben", karatsuba(4)),
            SampleReports.student("team", karatsuba(3)));
    works.forEach(
        it -> saved.save(new SavedResult(SavedResult.FORMAT_VERSION, Map.of(), it, null)));
    AssignmentSummary assignment =
        new AssignmentSummary(
            "Lab",
            List.of(new AssignmentSummary.Mark("style", BigDecimal.valueOf(5))),
            List.of(
                new AssignmentSummary.RubricItem(
                    "four", new BigDecimal("-2.0"), "Four products", null)));
    List<Enrolment> students =
        List.of(
            student("ada", "Ada Lovelace", null, "ada"),
            student("ben", null, null, "ben"),
            student("cy", null, "Team 3", "team"),
            student("di", null, "Team 3", "team"),
            student("ed", null, null, null));
    List<ExerciseSummary> exercises = SampleReports.results(works.get(0)).exercises();
    saved.begin();
    saved.finish(
        new Manifest(
            Manifest.FORMAT_VERSION,
            Shard.WHOLE,
            new Manifest.Run(
                1,
                false,
                exercises,
                "c",
                "w" + adas.hashCode(),
                "g",
                17,
                corrections,
                assignment,
                students),
            works.stream().map(SubmissionResult::id).toList(),
            List.of()));
  }

  private static Enrolment student(String id, String name, String group, String workOf) {
    return new Enrolment(
        id,
        null,
        name,
        group,
        List.of(),
        workOf,
        Enrolment.Lateness.marked(null),
        List.of(),
        List.of());
  }

  Review open(Path... others) {
    return new Review(
        results, Stream.concat(Stream.of(file), Stream.of(others)).toList(), warnings::add);
  }

  static Work work(MarkedClass marked, String member) {
    return marked.works(Shard.WHOLE).stream()
        .filter(it -> it.ids().contains(member))
        .findFirst()
        .orElseThrow();
  }

  /** The same result, for another text of its file. */
  static ExerciseResult withCode(ExerciseResult result, String code) {
    return new ExerciseResult(
        result.id(),
        result.status(),
        result.score(),
        result.maxScore(),
        result.message(),
        result.checks(),
        result.recurrence(),
        result.problems(),
        null,
        List.of(new TextFile("Karatsuba.java", code)),
        null);
  }
}
