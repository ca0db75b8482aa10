package tally.worker.check;

import java.util.stream.IntStream;
import tally.protocol.job.Catches;
import tally.worker.runtime.meter.Budget;

/** For {@code verify}, counts the generated inputs that catch a solution by chance. */
public final class CatchCounter {
  private boolean isOn;
  private int caught;
  private int tried;

  public void start() {
    isOn = true;
  }

  public boolean isOn() {
    return isOn;
  }

  public Catches counted() {
    return isOn ? new Catches(caught, tried) : Catches.NONE;
  }

  /** Counts an input, and says whether the check goes on as if it had passed. */
  public boolean forgives(CheckContext context, Trial<?> trial, Trial.Run<?> run, Budget budget) {
    tried++;
    return isOn
        && run.fault() != null
        && ++caught < Catches.ENOUGH
        && trial.isRandom(run.n())
        && !failsOnAnyDraw(context, trial, run.n(), budget);
  }

  /** A fault at one size, or on one shape, is found whatever the values are. */
  private static boolean failsOnAnyDraw(
      CheckContext context, Trial<?> trial, int n, Budget budget) {
    return IntStream.range(0, Catches.ENOUGH)
        .mapToObj(i -> context.draw("again/" + i, n))
        .allMatch(draw -> trial.run(draw, budget, trial.withoutARecord()).fault() != null);
  }
}
