package tally.worker.check.operations;

import java.util.Random;
import tally.api.Operations.Operation;

/**
 * Fills a structure until a call is costly. Then it removes until a call is costly, inserts until
 * one is, and so on. Where the two thresholds lie close together, nearly every call is costly.
 */
record ThresholdAttack<S>(Operation<S> insert, Operation<S> remove)
    implements SequenceFamily.Driver<S> {
  /** A call is costly when it takes this many times the average. */
  private static final int COSTLY = 12;

  /** No savings from the filling can pay for a round trip that has cost this many times as much. */
  private static final int BEYOND_SAVINGS = 4;

  @Override
  public void drive(SequenceRun<S> run, Random random) {
    CallCosts costs = run.spending();
    do {
      run.call(insert, random);
    } while (run.size() < run.n() / 4);
    long filled = costs.total();
    double costly = COSTLY * (1 + (double) filled / run.size());
    int most = run.n() + 1;
    do {
      run.call(insert, random);
    } while (costs.last() < costly && run.size() < most);
    filled = costs.total();
    long fillingCalls = run.calls();
    run.averageFromHere();
    do {
      do {
        run.call(remove, random);
      } while (costs.last() < costly && run.size() > 1);
      do {
        run.call(insert, random);
      } while (costs.last() < costly && run.size() < most);
    } while (run.calls() < 2 * fillingCalls && costs.total() - filled <= BEYOND_SAVINGS * filled);
  }
}
