package tally.worker.runtime.pins;

import java.security.SecureRandom;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Randomness that repeats. Each unseeded generator takes the next seed of one fixed sequence. */
public final class PinnedRandom {
  private static final long FIRST_STATE = 0x7A11_5EED_0BAD_CAFEL;
  private static long sharedSeed = mix(FIRST_STATE);
  private static long state = FIRST_STATE;
  private static long seedOffset;
  private static @Nullable Random shared;

  private PinnedRandom() {}

  public static void rewindSeeds(long sequence) {
    seedOffset = sequence;
    state = FIRST_STATE + sequence;
    sharedSeed = mix(state);
    shared = null;
  }

  public static long nextSeed() {
    return mix(++state);
  }

  /**
   * A seed that a solution gave. It stands wherever answers are judged, and varies with the
   * sequence where only cost is, so that a fixed seed is neither lucky nor open to an adversary.
   */
  public static long givenSeed(long seed) {
    return seed + seedOffset;
  }

  /** The generator behind Math.random, shuffle and ThreadLocalRandom. */
  public static Random sharedGenerator() {
    if (shared == null) {
      shared = new Random(sharedSeed);
    }
    return shared;
  }

  public static Random newGenerator() {
    return new Random(nextSeed());
  }

  /** ThreadLocalRandom cannot be seeded or extended, so it is swapped wherever it is used. */
  public static @Nullable Object repeatable(@Nullable Object generator) {
    return generator instanceof ThreadLocalRandom ? sharedGenerator() : generator;
  }

  public static double randomFraction() {
    return sharedGenerator().nextDouble();
  }

  public static UUID randomUuid() {
    return uuidOf(nextSeed(), nextSeed());
  }

  /** Random bits, marked as a UUID of version 4. */
  public static UUID uuidOf(long high, long low) {
    long version = (high & ~0xF000L) | 0x4000L;
    long variant = (low >>> 2) | Long.MIN_VALUE;
    return new UUID(version, variant);
  }

  public static Object newSecureGenerator() {
    return Repeatable.create();
  }

  public static byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    sharedGenerator().nextBytes(bytes);
    return bytes;
  }

  /** The finishing step of SplitMix64: neighbouring inputs give unrelated outputs. */
  static long mix(long value) {
    long bits = value * 0x9E37_79B9_7F4A_7C15L;
    bits = (bits ^ (bits >>> 30)) * 0xBF58_476D_1CE4_E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D0_49BB_1331_11EBL;
    return bits ^ (bits >>> 31);
  }

  /** All of SecureRandom's numbers come from nextBytes. */
  private static final class Repeatable extends SecureRandom {
    private static final long serialVersionUID = 1;
    private final Random source = newGenerator();

    static Object create() {
      return new Repeatable();
    }

    @Override
    public void nextBytes(byte[] bytes) {
      source.nextBytes(bytes);
    }

    @Override
    public byte[] generateSeed(int length) {
      return randomBytes(length);
    }
  }
}
