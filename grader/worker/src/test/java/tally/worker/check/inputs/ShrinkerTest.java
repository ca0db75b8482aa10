package tally.worker.check.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Counts;
import tally.protocol.outcome.Cause.Kind;
import tally.worker.check.RunFault;

class ShrinkerTest {
  private static final Counts NOTHING = new Counts(1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

  record Pair(int[] left, int[] right) {}

  private static <I> I shrunk(I input, Predicate<I> valid, Function<I, Kind> fault) {
    Function<I, InputRunner.Attempt> attempt =
        candidate -> {
          Kind kind = fault.apply(candidate);
          return new InputRunner.Attempt(
              kind == null ? null : RunFault.of(kind, ""), NOTHING, null);
        };
    return new Shrinker<>(valid, attempt).shrink(input, fault.apply(input));
  }

  @Test
  void dropsItemsAndLowersNumbers() {
    int[] input = {4, 900, -3, 17, 250};

    assertThat(
            shrunk(
                input, a -> true, a -> IntStream.of(a).anyMatch(x -> x > 9) ? Kind.ANSWER : null))
        .hasSize(1)
        .satisfies(a -> assertThat(a[0]).isBetween(10, 17));
  }

  @Test
  void doesNotTradeOneFaultForAnother() {
    assertThat(shrunk(new int[9], a -> true, a -> a.length < 3 ? Kind.EXCEPTION : Kind.ANSWER))
        .hasSize(3);
  }

  @Test
  void keepsWhatAllInputsOfTheFamilyShare() {
    List<Pair> samples =
        IntStream.rangeClosed(1, 6)
            .mapToObj(n -> new Pair(new int[2 * n], new int[2 * n]))
            .toList();
    InputTraits traits = new InputTraits(samples);

    assertThat(traits.holdFor(new Pair(new int[2], new int[2]))).isTrue();
    assertThat(traits.holdFor(new Pair(new int[2], new int[4]))).isFalse();
    assertThat(traits.holdFor(new Pair(new int[3], new int[3]))).isFalse();
  }
}
