package tally.worker.check.inputs;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import tally.protocol.outcome.Cause;
import tally.worker.check.values.ValueComparer;

/** Searches for the smallest input that fails as a given one does. */
final class Shrinker<I> {
  private static final int MOST_ATTEMPTS = 3000;
  private static final int MOST_CANDIDATES = 30_000;
  private static final long MOST_STEPS = 60_000_000;

  private final Predicate<I> valid;
  private final Function<I, InputRunner.Attempt> attempt;
  private final Set<Long> seen = new HashSet<>();
  private int attempts;
  private int candidates;
  private long steps;

  Shrinker(Predicate<I> valid, Function<I, InputRunner.Attempt> attempt) {
    this.valid = valid;
    this.attempt = attempt;
  }

  I shrink(I failing, Cause.Kind kind) {
    I smallest = failing;
    seen.add(ValueComparer.digest(failing));
    while (true) {
      Optional<I> smaller =
          ShrinkCandidates.than(smallest)
              .takeWhile(
                  candidate ->
                      attempts < MOST_ATTEMPTS
                          && candidates++ < MOST_CANDIDATES
                          && steps < MOST_STEPS)
              .map(this::ifValid)
              .flatMap(Optional::stream)
              .filter(candidate -> failsAs(candidate, kind))
              .findFirst();
      if (smaller.isEmpty()) {
        return smallest;
      }
      smallest = smaller.get();
    }
  }

  @SuppressWarnings("unchecked") // Smaller keeps a value's type.
  private Optional<I> ifValid(Supplier<Object> candidate) {
    try {
      I input = (I) candidate.get();
      return seen.add(ValueComparer.digest(input)) && valid.test(input)
          ? Optional.of(input)
          : Optional.empty();
    } catch (RuntimeException rejected) {
      // A record's constructor or the author's test may throw on an input that makes no sense.
      return Optional.empty();
    }
  }

  private boolean failsAs(I candidate, Cause.Kind kind) {
    InputRunner.Attempt result = attempt.apply(candidate);
    attempts++;
    steps += result.counts().steps();
    return result.fault() != null && result.fault().kind() == kind;
  }
}
