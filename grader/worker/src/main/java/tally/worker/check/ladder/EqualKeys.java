package tally.worker.check.ladder;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recursion;
import tally.protocol.util.Amounts;
import tally.worker.check.inputs.MadeInput;

/** Counts the different values of an input, to tell when repeated keys make a solution slow. */
record EqualKeys(int items, int different) {
  private static final int FEWEST_ITEMS = 64;
  private static final int FEW = 16;

  /** Looks at an array or list of numbers or strings, or at a record's longest one. */
  static EqualKeys in(@Nullable Object input) {
    if (input instanceof Record whole) {
      return Stream.of(whole.getClass().getRecordComponents())
          .map(part -> in(valueOf(part, whole)))
          .max(Comparator.comparingInt(EqualKeys::items))
          .orElse(new EqualKeys(0, 0));
    }
    List<?> values = input instanceof List<?> list ? list : List.of();
    if (input != null && input.getClass().isArray()) {
      values =
          IntStream.range(0, Array.getLength(input)).mapToObj(i -> Array.get(input, i)).toList();
    }
    // Any other item might answer equals by running submitted code.
    boolean plain =
        values.stream()
            .allMatch(it -> it instanceof Comparable && it.getClass().getClassLoader() == null);
    return plain ? new EqualKeys(values.size(), new HashSet<>(values).size()) : new EqualKeys(0, 0);
  }

  /**
   * A further line for the message about a family that is too slow, or nothing.
   *
   * @param passed the families on which the same assertion held
   */
  static <I> String hint(FamilyClimb<MadeInput<I>> failed, List<FamilyClimb<MadeInput<I>>> passed) {
    EqualKeys keys = in(failed.top().detail().make(List.of()));
    if (keys.items < FEWEST_ITEMS || keys.different * FEW > keys.items) {
      return "";
    }
    String start =
        "\nEqual keys are the likely cause: this input has "
            + (keys.different == 1
                ? "one value"
                : Amounts.exact(keys.different) + " different values")
            + " among "
            + Amounts.exact(keys.items)
            + " items";
    for (FamilyClimb<MadeInput<I>> other : passed) {
      EqualKeys theirs = in(other.top().detail().make(List.of()));
      if (theirs.items > 0 && theirs.different * 2 > theirs.items) {
        return start
            + ", and yours is fast enough on \""
            + other.name()
            + "\" inputs, where they differ.";
      }
    }
    return keys.explainDepthOf(failed)
        ? start + ", and the calls nest about as deep as one value repeats."
        : "";
  }

  /** A split that puts all equal keys on one side takes a level for each of them. */
  private boolean explainDepthOf(FamilyClimb<?> failed) {
    Recursion recursion = failed.recursion();
    double depth = (double) failed.top().counts().depth();
    double repeats = (double) items / different;
    return recursion != null
        && recursion.levels().stream().anyMatch(level -> level.calls() > 1)
        && depth >= Math.max(FEWEST_ITEMS, repeats / 2)
        && depth <= 2 * repeats;
  }

  private static @Nullable Object valueOf(RecordComponent part, Record whole) {
    try {
      Field field = whole.getClass().getDeclaredField(part.getName());
      return field.trySetAccessible() ? field.get(whole) : null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Every record has a field for each component", e);
    }
  }
}
