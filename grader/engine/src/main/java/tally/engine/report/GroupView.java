package tally.engine.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;

/**
 * The result on the page for work that a group shares. A course site returns that one page to every
 * member, so it holds only what is true of them all.
 */
final class GroupView {
  private static final String UNEQUAL =
      "The members' grades are not all the same. This page shows what the work itself earned, and"
          + " your own grade is in the gradebook.";

  private GroupView() {}

  /** One for each submission that is no student's own, or counts for several. */
  static List<SubmissionResult> of(Results results) {
    Map<String, List<SubmissionResult>> byWork = new TreeMap<>();
    for (SubmissionResult result : results.submissions()) {
      String work = result.finalGrade().workOf();
      if (work != null) {
        byWork.computeIfAbsent(work, unused -> new ArrayList<>()).add(result);
      }
    }
    byWork
        .entrySet()
        .removeIf(it -> it.getValue().size() == 1 && it.getValue().get(0).id().equals(it.getKey()));
    return byWork.entrySet().stream().map(it -> shared(it.getKey(), it.getValue())).toList();
  }

  private static SubmissionResult shared(String id, List<SubmissionResult> members) {
    SubmissionResult first = members.get(0);
    FinalGrade grade = first.finalGrade();
    boolean equal =
        members.stream()
            .allMatch(
                it ->
                    it.exercises().equals(first.exercises())
                        && it.finalGrade().adjustments().equals(grade.adjustments()));
    List<ExerciseResult> exercises =
        equal
            ? first.exercises()
            : first.exercises().stream().map(ExerciseResult::measured).toList();
    BigDecimal score = ScoreMath.sum(exercises, ExerciseResult::score);
    List<String> notes = new ArrayList<>(common(members, SubmissionResult::notes));
    notes.addAll(equal ? List.of() : List.of(UNEQUAL));
    return new SubmissionResult(
        id,
        null,
        first.late(),
        score,
        first.maxScore(),
        notes,
        common(members, SubmissionResult::attention),
        exercises,
        new FinalGrade(
            grade.group(),
            null,
            id,
            equal ? grade.adjustments() : List.of(),
            common(members, it -> it.finalGrade().comments()),
            grade.fixes(),
            equal ? grade.marks() : List.of(),
            List.of(),
            equal ? grade.score() : score,
            equal ? grade.maxScore() : first.maxScore()));
  }

  private static <T> List<T> common(
      List<SubmissionResult> members, Function<SubmissionResult, List<T>> part) {
    return part.apply(members.get(0)).stream()
        .filter(item -> members.stream().allMatch(it -> part.apply(it).contains(item)))
        .toList();
  }
}
