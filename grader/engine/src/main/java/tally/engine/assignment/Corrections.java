package tally.engine.assignment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseSummary;
import tally.engine.store.Correction;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/** Matches the rows of an overrides file to a class, and never guesses. */
public final class Corrections {
  /** The names by which a TA may know a student. */
  public record Student(String id, @Nullable String lmsId) {}

  private Corrections() {}

  /**
   * The corrections that apply to this run, by exact ids.
   *
   * @param inCourse whether an exercise exists though this run leaves it out; its rows are skipped
   */
  public static List<Correction> match(
      List<OverridesFile.Row> rows,
      List<Student> students,
      List<ExerciseSummary> exercises,
      Predicate<String> inCourse,
      Consumer<String> log) {
    List<Correction> matched = new ArrayList<>();
    Map<List<String>, String> seen = new HashMap<>();
    for (OverridesFile.Row row : rows) {
      Correction typed = row.correction();
      ExerciseSummary exercise =
          exercises.stream()
              .filter(summary -> summary.id().equalsIgnoreCase(typed.exercise()))
              .findFirst()
              .orElse(null);
      if (exercise == null) {
        String problem = row.where() + ": this run has no exercise \"" + typed.exercise() + "\".";
        if (!inCourse.test(typed.exercise())) {
          List<String> ids = exercises.stream().map(ExerciseSummary::id).toList();
          throw new UsageException(problem + " It has " + String.join(", ", ids) + ".");
        }
        log.accept(problem + " The row is not used.");
        continue;
      }
      if (typed.score().compareTo(exercise.maxScore()) > 0) {
        throw new UsageException(
            "%s: the score %s is above the %s points of %s."
                .formatted(row.where(), typed.score(), exercise.maxScore(), exercise.id()));
      }
      String student = studentOf(row, students);
      String earlier = seen.put(List.of(student, exercise.id()), row.where());
      if (earlier != null) {
        throw new UsageException(
            "%s: %s already has a score for %s in %s. Keep one."
                .formatted(row.where(), student, exercise.id(), earlier));
      }
      matched.add(new Correction(student, exercise.id(), typed.score(), typed.reason()));
    }
    return List.copyOf(matched);
  }

  private static String studentOf(OverridesFile.Row row, List<Student> students) {
    String typed = row.correction().student();
    List<String> ids = students.stream().map(Student::id).toList();
    if (ids.contains(typed)) {
      return typed;
    }
    List<String> alike =
        students.stream()
            .filter(it -> typed.equals(it.lmsId()) || folded(it.id()).equals(folded(typed)))
            .map(Student::id)
            .toList();
    if (alike.size() == 1) {
      return alike.get(0);
    }
    String hint = Spelling.closest(typed, ids).map(id -> " Did you mean " + id + "?").orElse("");
    throw new UsageException(
        alike.isEmpty()
            ? row.where() + ": there is no student \"" + typed + "\"." + hint
            : row.where() + ": \"" + typed + "\" could be " + String.join(" or ", alike) + ".");
  }

  private static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replaceAll("\\h+", " ")
        .toLowerCase(Locale.ROOT);
  }
}
