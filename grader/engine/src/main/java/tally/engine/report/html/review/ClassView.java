package tally.engine.report.html.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.FinalGrade;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.report.summary.FailureGroup;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.review.MarkedClass;
import tally.engine.review.Marker;
import tally.engine.review.Review;
import tally.engine.review.Work;
import tally.engine.store.Correction;
import tally.protocol.source.Location;

/** A marker's share of the class: its list, its causes, and the remarks that can be used again. */
record ClassView(Review.State state, Viewpoint viewpoint, List<Work> works) {
  private static final int MOST_REUSED = 30;
  private static final int MOST_RECENT = 8;
  private static final int MOST_EXAMPLES = 3;

  /** A remark to use again: an item of the rubric, or one that was typed. */
  record Reusable(String item, String about, @Nullable BigDecimal adjust, String text, int uses) {}

  /** A note that needs a person, and all the works that have it. */
  record SharedNote(Work.OpenNote note, String text, List<Work> works) {}

  /** The line that one failure names. */
  record Example(Work work, int number, String code) {}

  MarkedClass marked() {
    return state.marked();
  }

  long handedIn() {
    return works.stream().filter(Work::wasHandedIn).count();
  }

  long left() {
    return works.stream().filter(Work::isLeftToMark).count();
  }

  long needingAPerson() {
    return works.stream().filter(work -> !work.notes().isEmpty()).count();
  }

  /** The words by which the list's menu picks this work. */
  static String tags(Work work) {
    return (work.isLeftToMark() ? "left" : work.wasHandedIn() ? "done" : "absent")
        + (work.notes().isEmpty() ? "" : " person");
  }

  /** What the list's box searches, beside the name that is shown. */
  String otherNames(Work work) {
    return viewpoint.namesHidden()
        ? ""
        : work.results().stream()
            .map(it -> it.id() + " " + it.shownName())
            .collect(Collectors.joining(" "));
  }

  static String score(Work work) {
    FinalGrade grade = work.result().finalGrade();
    return grade.score() == null ? "EX" : ScoreFormat.text(grade.score(), grade.maxScore());
  }

  List<Reusable> rubric() {
    Map<String, Integer> uses = new HashMap<>();
    marked()
        .uses()
        .forEach((row, count) -> uses.merge(String.valueOf(row.item()), count, Integer::sum));
    return marked().run().rubric().stream()
        .map(
            it ->
                new Reusable(
                    it.name(),
                    Objects.requireNonNullElse(it.exercise(), ""),
                    it.adjust(),
                    it.reason(),
                    uses.getOrDefault(it.name(), 0)))
        .toList();
  }

  /** Those that were used most, and then the latest of the rest. */
  List<Reusable> typedBefore() {
    List<Reusable> all = new ArrayList<>();
    marked()
        .uses()
        .forEach(
            (row, count) -> {
              if (row.item() == null && !row.reason().isEmpty()) {
                all.add(new Reusable("", row.exercise(), row.adjust(), row.reason(), count));
              }
            });
    Collections.reverse(all);
    return Stream.concat(
            all.stream()
                .filter(it -> it.uses() > 1)
                .sorted(Comparator.comparingInt(it -> -it.uses()))
                .limit(MOST_REUSED),
            all.stream().limit(MOST_RECENT))
        .distinct()
        .toList();
  }

  List<SharedNote> sharedNotes() {
    Map<String, SharedNote> notes = new LinkedHashMap<>();
    for (Work work : works) {
      for (Work.OpenNote note : work.notes()) {
        notes
            .computeIfAbsent(
                note.text(),
                text -> new SharedNote(note, viewpoint.mask(work).over(text), new ArrayList<>()))
            .works()
            .add(work);
      }
    }
    return notes.values().stream().sorted(Comparator.comparing(it -> it.note().kind())).toList();
  }

  List<FailureGroup> causes(ExerciseSummary exercise) {
    return marked().causes(exercise.id(), viewpoint.part());
  }

  List<Work> worksOf(FailureGroup group) {
    Set<String> keys = Set.copyOf(group.students());
    return works.stream().filter(work -> keys.contains(work.key())).toList();
  }

  String message(FailureGroup group) {
    FailureGroup.Failure first = group.failures().get(0);
    return viewpoint.mask(marked().find(first.student()).orElseThrow()).over(first.message());
  }

  /** A few different lines that the failures name. */
  List<Example> examples(FailureGroup group) {
    Map<String, Example> byCode = new LinkedHashMap<>();
    for (FailureGroup.Failure failure : group.failures()) {
      Location place = failure.location();
      Optional<StaffComment.Target> target =
          new StaffComment(null, "", place, null).targetIn(List.of(failure.result()));
      if (place != null && target.isPresent() && byCode.size() < MOST_EXAMPLES) {
        Work work = marked().find(failure.student()).orElseThrow();
        String code = target.get().file().text().lines().toList().get(place.line() - 1).strip();
        byCode.putIfAbsent(code, new Example(work, place.line(), viewpoint.mask(work).over(code)));
      }
    }
    return List.copyOf(byCode.values());
  }

  /** The remarks on the exercise that most of the group have, with how many of them do. */
  Map<Correction, Long> given(FailureGroup group, ExerciseSummary exercise) {
    Map<Correction, Long> counts =
        worksOf(group).stream()
            .flatMap(
                work ->
                    work.decisions().stream()
                        .map(it -> Marker.wordingOf(it.applied()))
                        .filter(row -> row.exercise().equals(exercise.id()) && !row.setsTheScore())
                        .distinct())
            .collect(Collectors.groupingBy(row -> row, LinkedHashMap::new, Collectors.counting()));
    counts.values().removeIf(count -> 2 * count <= group.failures().size());
    return counts;
  }

  /** Points as the box "Points off" takes them. */
  static String pointsOff(@Nullable BigDecimal adjust) {
    return adjust == null ? "" : (adjust.signum() > 0 ? "+" : "") + ScoreMath.plain(adjust.abs());
  }
}
