package tally.worker.check;

import java.util.Random;

/** Gives the numbers that {@link Random} specifies, without paying for thread safety on each. */
final class UnsharedRandom extends Random {
  private static final long serialVersionUID = 1L;
  private static final long MULTIPLIER = 0x5DEECE66DL;
  private static final long INCREMENT = 11;
  private static final int STATE_BITS = 48;
  private static final long MASK = (1L << STATE_BITS) - 1;

  private long state;

  UnsharedRandom(long seed) {
    // For a subclass, this calls setSeed.
    super(seed);
  }

  @Override
  public synchronized void setSeed(long seed) {
    super.setSeed(seed);
    state = (seed ^ MULTIPLIER) & MASK;
  }

  @Override
  protected int next(int bits) {
    state = (state * MULTIPLIER + INCREMENT) & MASK;
    return (int) (state >>> (STATE_BITS - bits));
  }
}
