package tally.worker.check.ladder;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.OperationsClimb;
import tally.worker.check.CheckContext;
import tally.worker.growth.OrderEstimate;

/**
 * A ladder's sizes.
 *
 * @param deciding the least size at which a climb may end early
 */
public record SizeLadder(int first, int top, int factor, @Nullable Integer deciding)
    implements Ladder {
  public static final SizeLadder USUAL = new SizeLadder(16, 4096, 2, null);

  public SizeLadder {
    if (first < 1 || top < first || factor < 2) {
      throw new IllegalArgumentException(
          "A ladder needs 1 <= first <= top, and a factor of 2 or more");
    }
  }

  @Override
  public Ladder sizes(int from, int to) {
    return sizes(from, to, 2);
  }

  @Override
  public Ladder sizes(int from, int to, int by) {
    return new SizeLadder(from, to, by, deciding);
  }

  @Override
  public SizeLadder decidingFrom(int size) {
    return new SizeLadder(first, top, factor, size);
  }

  @Override
  public <I, O> Climb<I> climb(Generator<I> generator, Call<I, O> call) {
    return new CallClimb<>(CheckContext.current(), this, generator, call);
  }

  @Override
  public <S> OperationsClimb climb(Operations<S> operations) {
    return new SequenceClimb<>(CheckContext.current(), this, operations);
  }

  public List<Integer> rungs() {
    return Stream.iterate((long) first, n -> n <= top, n -> n * factor)
        .map(Long::intValue)
        .toList();
  }

  boolean mayDecideAt(int n) {
    return n >= decidingSize();
  }

  /** The rung up to which every shape is run. */
  int screeningSize() {
    List<Integer> rungs = rungs();
    return rungs.stream()
        .skip(OrderEstimate.FEWEST_SIZES - 1)
        .filter(n -> n >= decidingSize() / 4)
        .findFirst()
        .orElse(rungs.get(rungs.size() - 1));
  }

  int decidingSize() {
    return deciding == null ? top / 4 : deciding;
  }
}
