package tally.engine.grading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/**
 * An exercise to grade.
 *
 * @param points what it is worth in this run; null for its own points
 */
public record ChosenExercise(String id, @Nullable BigDecimal points) {
  /** Reads {@code ID} or {@code ID=POINTS}. */
  public static ChosenExercise parse(String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 0) {
      return new ChosenExercise(text, null);
    }
    String id = text.substring(0, equals);
    String points = text.substring(equals + 1);
    if (!points.matches("\\d{1,9}(\\.\\d{1,9})?|\\.\\d{1,9}")
        || new BigDecimal(points).signum() == 0) {
      throw new UsageException(
          "--exercise %s: the points must be a number above 0, as in %s=7.5.".formatted(text, id));
    }
    return new ChosenExercise(id, new BigDecimal(points));
  }

  /** Each choice once, sorted by id. */
  public static List<ChosenExercise> distinct(List<ChosenExercise> choices) {
    SortedMap<String, ChosenExercise> byId = new TreeMap<>();
    for (ChosenExercise chosen : choices) {
      ChosenExercise other = byId.put(chosen.id(), chosen);
      if (other != null && !other.equals(chosen)) {
        throw new UsageException(
            "--exercise names %s twice: as %s and as %s.".formatted(chosen.id(), other, chosen));
      }
    }
    return new ArrayList<>(byId.values());
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return points == null ? id : id + "=" + points.toPlainString();
  }
}
