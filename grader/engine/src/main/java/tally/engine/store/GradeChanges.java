package tally.engine.store;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.store.ResultsFile.Cell;
import tally.engine.store.ResultsFile.Check;
import tally.engine.store.ResultsFile.Row;
import tally.engine.text.Printable;
import tally.protocol.util.UsageException;

/**
 * Whose grades differ from those in an earlier results.json, and why.
 *
 * @param students for each, a line that names them and then indented lines of detail
 */
public record GradeChanges(List<List<String>> students) {
  public static final String FILE_NAME = "changes.txt";

  /** Empty when the earlier file is absent or damaged. */
  static Optional<GradeChanges> since(Path earlier, Results now) {
    Map<String, Row> unseen = new HashMap<>();
    try {
      ResultsJson.read(earlier).submissions().forEach(row -> unseen.put(row.id(), row));
    } catch (UsageException absentOrDamaged) {
      return Optional.empty();
    }
    SortedMap<String, List<String>> changes = new TreeMap<>();
    for (Row after : ResultsFile.of(now).submissions()) {
      String id = Printable.text(after.id());
      Row before = unseen.remove(id);
      changes.put(
          id, before == null ? List.of(id + ": new -> " + total(after)) : compare(before, after));
    }
    unseen.forEach(
        (id, before) ->
            changes.put(id, List.of(id + ": " + total(before) + " -> no longer in the class")));
    return Optional.of(
        new GradeChanges(changes.values().stream().filter(lines -> !lines.isEmpty()).toList()));
  }

  /** Every line, safe to print. */
  public List<String> lines() {
    return students.stream().flatMap(List::stream).map(Printable::line).toList();
  }

  private static List<String> compare(Row before, Row after) {
    Map<String, Cell> exercises = new TreeMap<>();
    before.exercises().forEach(it -> exercises.put(it.id(), it));
    List<String> lines = new ArrayList<>();
    for (Cell exercise : after.exercises()) {
      Cell earlier = exercises.remove(exercise.id());
      if (!score(earlier).equals(score(exercise))) {
        lines.add("  " + exercise.id() + ": " + score(earlier) + " -> " + score(exercise));
        // Without a run of the checks on both sides, the status says it all.
        if (earlier != null
            && earlier.status().equals("graded")
            && exercise.status().equals("graded")) {
          compare(earlier.checks(), exercise.checks(), lines);
        }
      }
    }
    exercises.forEach((id, gone) -> lines.add("  " + id + ": " + score(gone) + " -> not set"));
    if (lines.isEmpty() && total(before).equals(total(after))) {
      return List.of();
    }
    List<String> gone = steps(before);
    List<String> added = steps(after);
    added.removeIf(gone::remove);
    gone.forEach(step -> lines.add("  was: " + step));
    added.forEach(step -> lines.add("  now: " + step));
    lines.add(0, after.id() + ": " + total(before) + " -> " + total(after));
    return lines;
  }

  private static void compare(List<Check> before, List<Check> after, List<String> lines) {
    Map<String, List<String>> earlier = new LinkedHashMap<>();
    before.forEach(
        it -> earlier.computeIfAbsent(it.name(), unused -> new ArrayList<>()).add(outcome(it)));
    for (Check check : after) {
      List<String> namesakes = earlier.getOrDefault(Printable.text(check.name()), List.of());
      String was = namesakes.isEmpty() ? "new" : namesakes.remove(0);
      if (!was.equals(outcome(check))) {
        lines.add("    " + check.name() + ": " + was + " -> " + outcome(check));
      }
    }
    earlier.forEach(
        (name, gone) -> gone.forEach(was -> lines.add("    " + name + ": " + was + " -> removed")));
  }

  private static String total(Row student) {
    return student.excused() ? "excused" : outOf(student.total(), student.most());
  }

  private static String score(@Nullable Cell exercise) {
    if (exercise == null) {
      return "not set";
    }
    String why = exercise.override() != null ? "corrected" : exercise.status().replace('-', ' ');
    return outOf(exercise.score(), exercise.maxScore())
        + (why.equals("graded") ? "" : " (" + why + ")");
  }

  private static String outcome(Check check) {
    return check.status() + " (" + ScoreMath.plain(check.score()) + ")";
  }

  private static List<String> steps(Row student) {
    return student.adjustments().stream()
        .map(it -> Printable.text(it.reason()) + " (" + ScoreMath.signed(it.points()) + ")")
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static String outOf(BigDecimal score, BigDecimal most) {
    return ScoreMath.tidy(score).toPlainString() + " / " + ScoreMath.plain(most);
  }
}
