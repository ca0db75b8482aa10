package tally.worker.junit.rewrite;

import java.security.SecureRandom;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import tally.worker.check.CheckContext;
import tally.worker.runtime.pins.PinnedRandom;

/**
 * Takes the place of {@link PinnedRandom} in checks, function for function, so that their unseeded
 * numbers follow the seed of the run. A generator draws on the running test, so one that is kept in
 * a field still differs from test to test.
 */
public final class SeededRandom extends Random {
  private static final long serialVersionUID = 1L;

  private boolean seeded;

  private SeededRandom() {
    super(0);
    seeded = false;
  }

  public static Random newGenerator() {
    return new SeededRandom();
  }

  public static Random sharedGenerator() {
    return newGenerator();
  }

  public static Object newSecureGenerator() {
    return new Secure();
  }

  public static @Nullable Object repeatable(@Nullable Object generator) {
    return generator instanceof ThreadLocalRandom ? newGenerator() : generator;
  }

  public static long nextSeed() {
    return newGenerator().nextLong();
  }

  public static long givenSeed(long seed) {
    return seed;
  }

  public static double randomFraction() {
    return newGenerator().nextDouble();
  }

  public static UUID randomUuid() {
    return PinnedRandom.uuidOf(nextSeed(), nextSeed());
  }

  public static byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    newGenerator().nextBytes(bytes);
    return bytes;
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
      newGenerator().nextBytes(bytes);
    }

    @Override
    public byte[] generateSeed(int length) {
      return randomBytes(length);
    }
  }
}
