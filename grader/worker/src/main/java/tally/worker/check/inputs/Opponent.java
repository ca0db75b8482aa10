package tally.worker.check.inputs;

import tally.api.Generator.Maker;
import tally.api.shapes.Adversary;
import tally.worker.check.CheckContext;
import tally.worker.check.Draw;
import tally.worker.check.Trial.Purpose;
import tally.worker.runtime.meter.Budget;

/**
 * Has the {@link Adversary} make one family's inputs against the running solution. Each is then run
 * under other pinned random numbers, so it is hard only for a solution that takes no chances.
 */
final class Opponent<I> {
  private final CheckContext context;
  private final InputRunner<I, ?> runner;
  private final Maker<I> maker;
  private long stepsOpposed;
  private boolean isEscaped;

  Opponent(CheckContext context, InputRunner<I, ?> runner, Maker<I> maker) {
    this.context = context;
    this.runner = runner;
    this.maker = maker;
  }

  /** A maker of the worst input that one run of the solution reveals. */
  Maker<I> against(Draw draw, Budget budget) {
    if (isEscaped) {
      stepsOpposed = 0;
      return maker;
    }
    Adversary adversary = new Adversary();
    Maker<I> opposed = (random, n) -> adversary.make(() -> maker.make(random, n));
    I open = opposed.make(draw.random(), draw.n());
    boolean compared =
        adversary.oppose(
            () ->
                stepsOpposed =
                    runner
                        .attempt(open, draw.key() + "/open", Purpose.REPEAT, budget)
                        .counts()
                        .steps());
    if (!compared && draw.n() > Adversary.SETTLED_AT_FIRST + 2) {
      context.advise(
          "The adversary saw no comparison, so it found nothing. Hand the solution a Probe.comparator, or use Generators.comparedItems.");
    }
    return opposed;
  }

  /** What finding the latest input took. */
  long stepsOpposed() {
    return stepsOpposed;
  }

  /** Gives up on a solution whose run was far cheaper again, since opposing it is costly. */
  void replayed(long steps) {
    isEscaped |= 2 * steps < stepsOpposed;
  }
}
