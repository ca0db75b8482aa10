package tally.engine.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.Corrections;
import tally.engine.assignment.OutlivedCorrections;
import tally.engine.assignment.OverridesFile;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.FailureGroup;
import tally.engine.store.Correction;
import tally.engine.store.CorrectionHistory;
import tally.engine.store.Manifest;
import tally.engine.store.Shard;

/** A graded class with the markers' rows applied, just as {@code tally grade} would apply them. */
public final class MarkedClass {
  private final GradedClass graded;
  private final Map<String, Work> works = new LinkedHashMap<>();
  private final Map<Correction, Integer> uses = new LinkedHashMap<>();
  private final List<CorrectionHistory.Entry> seen;
  private final boolean onThePages;

  /**
   * Checks and applies the rows.
   *
   * @param rows from the files that are open
   * @param kept what the last run applied from other files
   * @param last the same graded class with earlier rows, if there is one
   */
  MarkedClass(
      GradedClass graded,
      List<OverridesFile.Row> rows,
      List<Correction> kept,
      Predicate<Correction> isMine,
      @Nullable MarkedClass last,
      Consumer<String> log) {
    this.graded = graded;
    Manifest.Run run = graded.manifest().run();
    List<Corrections.Match> matches =
        new ArrayList<>(
            new Corrections(run.exercises(), run.assignment(), id -> true, log)
                .match(rows, graded.finder()));
    // The other file may have given up a score since, and an open file is the newer word.
    Set<List<String>> scored =
        matches.stream()
            .map(Corrections.Match::correction)
            .filter(Correction::setsTheScore)
            .map(MarkedClass::cellOf)
            .collect(Collectors.toSet());
    kept.stream()
        .filter(row -> !row.setsTheScore() || !scored.contains(cellOf(row)))
        .map(row -> row.source() == null ? row.withSource("another file") : row)
        .forEach(row -> matches.add(new Corrections.Match(new OverridesFile.Row("", row), row)));
    Map<String, List<Corrections.Match>> byStudent =
        matches.stream().collect(Collectors.groupingBy(match -> match.correction().student()));
    Set<Correction> open =
        rows.stream().map(OverridesFile.Row::correction).filter(isMine).collect(Collectors.toSet());
    Map<String, Work> earlier = last == null ? Map.of() : last.works;
    OutlivedCorrections outlived = new OutlivedCorrections(graded.history());
    for (GradedClass.HandIn handIn : graded.works()) {
      List<Work.Row> own =
          handIn.members().stream()
              .flatMap(member -> byStudent.getOrDefault(member.id(), List.of()).stream())
              .map(
                  it ->
                      new Work.Row(
                          it.row().correction(),
                          it.correction(),
                          open.contains(it.row().correction())))
              .toList();
      // A change is to a few students, and working out the others again would slow every save.
      Work before = earlier.get(handIn.key());
      works.put(
          handIn.key(),
          before != null && before.rows().equals(own)
              ? before
              : Work.of(handIn, works.size() + 1, run.marks(), own, outlived));
    }
    matches.stream()
        .map(Corrections.Match::correction)
        .filter(row -> !row.setsTheScore() && !row.settles())
        .forEach(row -> uses.merge(Marker.wordingOf(row), 1, Integer::sum));
    seen =
        Stream.concat(
                last == null ? Stream.empty() : last.seen.stream(), outlived.entries().stream())
            .distinct()
            .toList();
    onThePages =
        counted(matches.stream().map(Corrections.Match::correction))
            .equals(counted(run.corrections().stream()));
  }

  private static List<String> cellOf(Correction row) {
    return List.of(row.student(), row.exercise());
  }

  private static Map<Correction, Long> counted(Stream<Correction> rows) {
    return rows.collect(Collectors.groupingBy(row -> row.withSource(null), Collectors.counting()));
  }

  List<CorrectionHistory.Entry> seen() {
    return Stream.concat(graded.history().stream(), seen.stream()).toList();
  }

  public Manifest.Run run() {
    return graded.manifest().run();
  }

  /** What a row may be about: the exercises, the marks and the total. */
  public List<String> subjects() {
    return Stream.of(
            run().exercises().stream().map(ExerciseSummary::id),
            run().marks().stream().map(AssignmentSummary.Mark::name),
            Stream.of(Correction.TOTAL))
        .flatMap(names -> names)
        .toList();
  }

  /** How often each comment and deduction was given, in the order of their first use. */
  public Map<Correction, Integer> uses() {
    return Collections.unmodifiableMap(uses);
  }

  /** Whether the last run applied just these rows. */
  public boolean isOnThePages() {
    return onThePages;
  }

  /** Whether this student's page shows the checks that wait for the due date. */
  public boolean isPastDueDate(String student) {
    return graded.manifest().pastDueDate().contains(student);
  }

  /** One marker's share, as a run of the works, so that a late arrival moves few to another. */
  public List<Work> works(Shard part) {
    List<Work> all = List.copyOf(works.values());
    long size = all.size();
    return all.subList(
        (int) (size * (part.index() - 1) / part.count()),
        (int) (size * part.index() / part.count()));
  }

  public Optional<Work> find(String key) {
    return Optional.ofNullable(works.get(key));
  }

  /** The works of one share that failed this exercise, by cause. */
  public List<FailureGroup> causes(String exercise, Shard part) {
    Set<String> keys = works(part).stream().map(Work::key).collect(Collectors.toSet());
    return graded.causes().getOrDefault(exercise, List.of()).stream()
        .map(group -> group.among(keys))
        .filter(group -> !group.failures().isEmpty())
        .toList();
  }

  public Results results() {
    Stream<SubmissionResult> all = works.values().stream().flatMap(it -> it.results().stream());
    return run().results(all.sorted(Comparator.comparing(SubmissionResult::id)).toList());
  }
}
