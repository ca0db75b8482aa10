package tally.engine.assignment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Origin;
import tally.engine.model.Samples;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** An assignment in a folder, whose one exercise gives everyone who hands in 8 of 10. */
final class SampleLab {
  static final String DUE =
      """
      "due": "2026-10-02T23:59", "timeZone": "Europe/Berlin",
      "late": {"percentPerDay": 10, "graceMinutes": 15, "maxDays": 3}""";
  private static final List<ExerciseSummary> EXERCISES =
      List.of(new ExerciseSummary("power", "Power", BigDecimal.TEN, 1));

  final List<String> warnings = new ArrayList<>();
  final List<Submission> submissions = new ArrayList<>();
  ExerciseStatus status = ExerciseStatus.GRADED;
  private final Path folder;
  private final Set<String> fields = new TreeSet<>(Set.of("\"exercises\": {\"power\": 10}"));

  SampleLab(Path folder) {
    this.folder = folder;
  }

  SampleLab with(String json) {
    fields.add(json);
    return this;
  }

  /** Writes the file for a field, such as the roster. A tilde stands for a line end. */
  SampleLab file(String field, String text) {
    write(field + ".csv", text.replace('~', '\n'));
    return with("\"" + field + "\": \"" + field + ".csv\"");
  }

  SampleLab handIn(String... ids) {
    Stream.of(ids).forEach(id -> handIn(id, null, null, "class Power {}\n"));
    return this;
  }

  SampleLab handIn(String id, String lmsId, Boolean late, String code) {
    SourceFile file =
        new SourceFile(
            new TextFile("src/Power-1.java", code), "", List.of("Power"), List.of(), List.of());
    submissions.add(
        new Submission(
            id,
            lmsId,
            late,
            code.isEmpty() ? List.of() : List.of(file),
            List.of(),
            List.of(),
            Origin.NONE));
    return this;
  }

  /** Each attempt is its time, then its files as "Name=code", all parted by spaces. */
  SampleLab attempts(String id, String... attempts) {
    List<SourceFile> files = new ArrayList<>();
    List<Origin.Arrival> arrivals = new ArrayList<>();
    for (String attempt : attempts) {
      List<String> words = List.of(attempt.split(" "));
      String prefix = "attempt-" + (arrivals.size() + 1) + "/";
      arrivals.add(new Origin.Arrival(prefix, words.get(0)));
      for (String file : words.subList(1, words.size())) {
        String name = file.substring(0, file.indexOf('='));
        files.add(
            new SourceFile(
                new TextFile(prefix + name + ".java", file),
                "",
                List.of(name),
                List.of(),
                List.of()));
      }
    }
    String last = arrivals.get(arrivals.size() - 1).time();
    submissions.add(
        Submission.of(id, files)
            .withOrigin(
                new Origin(
                    Origin.Site.BRIGHTSPACE, last, null, List.of(), null, List.of(), arrivals)));
    return this;
  }

  /** The last Power and the last Helper. */
  private static List<SourceFile> graded(Submission work) {
    Map<String, SourceFile> latest = new TreeMap<>();
    work.files().forEach(file -> latest.put(file.types().get(0), file));
    latest.keySet().retainAll(Set.of("Power", "Helper"));
    return List.copyOf(latest.values());
  }

  /** Everyone's final score, as "id=score". */
  List<String> scores() {
    return grade().values().stream().map(it -> it.id() + "=" + it.finalGrade().score()).toList();
  }

  Path write(String path, String text) {
    try {
      Files.createDirectories(folder.resolve(path).getParent());
      return Files.writeString(folder.resolve(path), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  AssignmentFile assignment() {
    return AssignmentFile.read(write("lab.json", "{" + String.join(",\n", fields) + "}"));
  }

  EnrolledClass enrol() {
    return EnrolledClass.of(submissions, assignment(), SampleLab::graded, warnings::add);
  }

  /** Everyone's result, by id. */
  Map<String, SubmissionResult> grade() {
    AssignmentFile file = assignment();
    List<Enrolment> students = enrol().students();
    List<AssignmentSummary.Mark> marks = file.summary().marks();
    List<OverridesFile.Row> rows = OverridesFile.read(file.overrides(), warnings::add);
    List<Correction> corrections =
        new Corrections(EXERCISES, file.summary(), id -> false, warnings::add)
            .match(rows, students);
    Map<String, SubmissionResult> results = new TreeMap<>();
    for (Enrolment student : students) {
      SubmissionResult measured =
          student.workOf() == null ? FinalScore.nothing(student.id(), EXERCISES) : measured();
      List<Correction> own =
          corrections.stream().filter(it -> it.student().equals(student.id())).toList();
      results.put(student.id(), FinalScore.of(student, measured, marks, own));
    }
    return results;
  }

  private SubmissionResult measured() {
    return Samples.student(
        "work", Samples.exercise("power", status, status == ExerciseStatus.GRADED ? 8 : 0, 10));
  }
}
