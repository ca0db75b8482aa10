package tally.engine.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.assignment.FinalScore;
import tally.engine.assignment.OutlivedCorrections;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.CorrectionHistory;
import tally.engine.store.Enrolment;
import tally.engine.store.GradeChanges;
import tally.engine.store.Manifest;
import tally.engine.store.ResultsFolder;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;

/** Applies the staff's decisions to measured results, and finishes the results folder. */
final class Publisher {
  private final ResultsFolder folder;
  private final SavedRun saved;

  Publisher(ResultsFolder folder) {
    this.folder = folder;
    this.saved = folder.saved();
  }

  /** The first release kept no history, so the results that it saved stand in for one. */
  void startHistory(Manifest last) {
    if (!saved.history().entries().isEmpty()) {
      return;
    }
    OutlivedCorrections history = new OutlivedCorrections(List.of());
    for (Correction row : last.run().corrections()) {
      Enrolment student = Enrolment.alone(row.student(), null, null);
      saved
          .load(row.student())
          .ifPresent(it -> history.examine(student, it.result(), last.run().marks(), List.of(row)));
    }
    saved.keep(new CorrectionHistory(history.entries()));
  }

  /**
   * A new row that names a line was written while reading the last run's files, so it is held to
   * those, before this run replaces them.
   */
  void holdLinesToLastRun(Manifest last, Manifest.Run run) {
    Set<Correction> applied = Set.copyOf(last.run().corrections());
    Map<String, List<Correction>> fresh =
        run.corrections().stream()
            .filter(row -> row.settles() || (row.place() != null && !applied.contains(row)))
            .collect(Collectors.groupingBy(Correction::student));
    List<CorrectionHistory.Entry> entries = new ArrayList<>(saved.history().entries());
    OutlivedCorrections seen = new OutlivedCorrections(List.of());
    for (Enrolment student : last.students()) {
      List<Correction> rows = fresh.get(student.id());
      if (rows != null && student.workOf() != null) {
        saved
            .load(student.workOf())
            .ifPresent(it -> seen.examine(student, it.result(), run.marks(), rows));
      }
    }
    seen.entries().forEach(entry -> entries.add(entry.doubting(null)));
    saved.keep(new CorrectionHistory(entries));
  }

  /**
   * Writes results.json and the manifest.
   *
   * @param inherited the history of the shards that are being merged
   * @param pastDueDate whose pages show the checks that wait for the due date
   */
  RunReport publish(
      Shard shard,
      Manifest.Run run,
      List<SubmissionResult> measured,
      List<CorrectionHistory.Entry> inherited,
      Predicate<String> pastDueDate) {
    Map<String, SubmissionResult> works = new HashMap<>();
    measured.forEach(result -> works.put(result.id(), result));
    Map<String, List<Correction>> corrections =
        run.corrections().stream().collect(Collectors.groupingBy(Correction::student));
    List<CorrectionHistory.Entry> earlier =
        Stream.concat(saved.history().entries().stream(), inherited.stream()).toList();
    OutlivedCorrections outlived = new OutlivedCorrections(earlier);
    List<SubmissionResult> rows = new ArrayList<>();
    for (Enrolment student : run.studentsGiven(measured)) {
      // Those who handed in nothing go with the first shard.
      SubmissionResult work =
          student.workOf() == null && shard.index() == 1
              ? FinalScore.nothing(student.id(), run.exercises())
              : works.get(student.workOf());
      if (work != null) {
        List<Correction> own = corrections.getOrDefault(student.id(), List.of());
        rows.add(FinalScore.of(student, work, run.marks(), own));
        outlived.examine(student, work, run.marks(), own);
      }
    }
    Results results = run.results(List.copyOf(rows));
    GradeChanges changes = folder.writeWithChanges(results).orElse(null);
    // A run that forgot the overrides must not make them look new to the next one.
    CorrectionHistory history =
        new CorrectionHistory(
            outlived.entries().isEmpty()
                ? earlier.stream().map(entry -> entry.doubting(null)).toList()
                : outlived.entries());
    saved.keep(history);
    List<String> ids = measured.stream().map(SubmissionResult::id).toList();
    List<String> shown = rows.stream().map(SubmissionResult::id).filter(pastDueDate).toList();
    saved.finish(new Manifest(Manifest.FORMAT_VERSION, shard, run, ids, shown));
    return new RunReport(results, changes, history.doubts(), Set.copyOf(shown));
  }
}
