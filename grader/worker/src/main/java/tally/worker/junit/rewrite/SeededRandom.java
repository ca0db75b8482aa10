package tally.worker.junit.rewrite;

import java.security.SecureRandom;
import java.util.Random;
import java.util.UUID;
import tally.worker.check.CheckContext;
import tally.worker.runtime.pins.PinnedRandom;

/**
 * Stands in for a check's unseeded randomness, so that every student gets the same inputs. It draws
 * on the running test, so one that is kept in a field still differs from test to test.
 */
public final class SeededRandom extends Random {
  private static final long serialVersionUID = 1L;

  private boolean seeded;

  private SeededRandom() {
    super(0);
    seeded = false;
  }

  public static Random create() {
    return new SeededRandom();
  }

  public static SecureRandom secure() {
    return new Secure();
  }

  public static long seed() {
    return create().nextLong();
  }

  public static double random() {
    return create().nextDouble();
  }

  public static UUID randomUuid() {
    return PinnedRandom.uuidOf(seed(), seed());
  }

  @Override
  public synchronized void setSeed(long seed) {
    super.setSeed(seed);
    seeded = true;
  }

  @Override
  protected int next(int bits) {
    return seeded
        ? super.next(bits)
        : CheckContext.current().chance().nextInt() >>> (Integer.SIZE - bits);
  }

  private static final class Secure extends SecureRandom {
    private static final long serialVersionUID = 1L;

    @Override
    public void nextBytes(byte[] bytes) {
      create().nextBytes(bytes);
    }

    @Override
    public byte[] generateSeed(int length) {
      byte[] bytes = new byte[length];
      nextBytes(bytes);
      return bytes;
    }
  }
}
