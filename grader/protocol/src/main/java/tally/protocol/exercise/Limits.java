package tally.protocol.exercise;

import org.jspecify.annotations.Nullable;

/**
 * An author's budgets for each check. Null means the default.
 *
 * @param hunt null unless the checks are to search for inputs
 */
public record Limits(
    @Nullable Long steps, @Nullable Integer depth, @Nullable Long allocation, @Nullable Hunt hunt) {
  public static Limits of(
      @Nullable Long steps, @Nullable Integer depth, @Nullable Long allocation) {
    return new Limits(steps, depth, allocation, null);
  }

  public Limits withHunt(Hunt search) {
    return new Limits(steps, depth, allocation, search);
  }
}
