package tally.worker.check;

import java.util.Random;

/**
 * Picks one input from a family: its size, and the chance that it is made from.
 *
 * @param key what the reference's answer to it is kept under
 */
public record Draw(int n, String key, long seed) {
  /** Gives the same numbers each time it is called. */
  public Random random() {
    return new UnsharedRandom(seed);
  }
}
