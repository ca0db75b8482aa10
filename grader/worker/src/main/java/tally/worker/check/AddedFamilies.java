package tally.worker.check;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import tally.api.Source;

/** What is common to the families that Tally adds to a check's own: shapes and hard cases. */
public final class AddedFamilies {
  /** So few were picked by name, and are run as a check's own are. */
  public static final int FEW = 3;

  private AddedFamilies() {}

  /** Those of the trials that are too many to run in full. The first trial is never one. */
  public static <T extends Trial<?>> List<T> many(List<T> trials) {
    List<T> added = trials.stream().skip(1).filter(Trial::isAdded).toList();
    return added.size() > FEW ? added : List.of();
  }

  /**
   * Tells the instructor, if the fault is the reference's, how to leave out the families at fault.
   *
   * @param names finds them, and may run the reference to do so
   */
  public static RunFault advised(
      CheckContext context, RunFault fault, Supplier<Collection<String>> names) {
    StringBuilder advice = new StringBuilder();
    context
        .reference()
        .whileRecording(
            () ->
                advice
                    .append(
                        "\nTally added such inputs to the check's own. Mend the reference or the generator, or")
                    .append(" if the exercise does not cover them, leave them out with ")
                    .append(
                        names.get().stream()
                            .map(Source::of)
                            .collect(Collectors.joining(", ", ".without(", ")"))));
    return fault.and(advice.toString());
  }
}
