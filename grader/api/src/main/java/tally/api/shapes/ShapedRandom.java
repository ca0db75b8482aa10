package tally.api.shapes;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A {@link Random} whose draws follow a {@link Shape}. Every way to draw is overridden, since each
 * JDK has its own way to build one on another.
 */
@SuppressWarnings({"serial", "UnsynchronizedOverridesSynchronized"}) // It serves one call.
public final class ShapedRandom extends Random {
  /** Fractions are multiples of 1 / 2²⁴, so that neighbours differ by more than rounding does. */
  private static final long FRACTIONS = 1 << 24;

  private static final int MOST_SERIES_OF_A_CALL = 4;
  private static final double MOST_DEVIATIONS = 4;
  private static final double LARGEST_EXPONENTIAL = 10;

  private final Draws draws;
  private final int part;
  private final boolean isForOneCall;
  private int drawn;

  ShapedRandom(Draws draws, int part, boolean isForOneCall) {
    super(0);
    this.draws = draws;
    this.part = part;
    this.isForOneCall = isForOneCall;
  }

  /** Does nothing, since the shape decides the draws. */
  @Override
  public void setSeed(long seed) {}

  /** For one part of an input. Its series are its own, though the same code makes other parts. */
  public static Random forPart(Random random, int index) {
    return random instanceof ShapedRandom shaped
        ? new ShapedRandom(shaped.draws, 31 * shaped.part + index + 1, shaped.isForOneCall)
        : random;
  }

  /**
   * For one of many calls to a maker of a few values. Its first draws are told apart by their
   * order, which is far cheaper than by their place in the code.
   */
  public static Random forOneCall(Random random, int maker) {
    return random instanceof ShapedRandom shaped
        ? new ShapedRandom(shaped.draws, 31 * shaped.part + maker + 1, true)
        : random;
  }

  /** For a part of an input whose draws must be left to chance. */
  public static Random unshaped(Random random) {
    return random instanceof ShapedRandom shaped ? shaped.draws.chance() : random;
  }

  @Override
  protected int next(int bits) {
    return (int) between(0, (1L << bits) - 1);
  }

  @Override
  public boolean nextBoolean() {
    return between(0, 1) == 1;
  }

  @Override
  public void nextBytes(byte[] bytes) {
    Series series = series(0xFF);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) draws.next(series, 0, 0xFF);
    }
  }

  @Override
  public int nextInt() {
    return (int) between(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Override
  public int nextInt(int bound) {
    return nextInt(0, bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public long nextLong() {
    return between(Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public long nextLong(long bound) {
    return nextLong(0, bound);
  }

  @Override
  public long nextLong(long origin, long bound) {
    requireRange(origin < bound);
    return between(origin, bound - 1);
  }

  @Override
  public float nextFloat() {
    return (float) nextDouble();
  }

  @Override
  public float nextFloat(float bound) {
    return nextFloat(0, bound);
  }

  @Override
  public float nextFloat(float origin, float bound) {
    return Math.min((float) nextDouble(origin, bound), Math.nextDown(bound));
  }

  @Override
  public double nextDouble() {
    return nextDouble(0, 1);
  }

  @Override
  public double nextDouble(double bound) {
    return nextDouble(0, bound);
  }

  @Override
  public double nextDouble(double origin, double bound) {
    requireRange(origin < bound);
    return scaled(between(0, FRACTIONS - 1), origin, bound);
  }

  @Override
  public double nextGaussian() {
    return nextDouble(-MOST_DEVIATIONS, MOST_DEVIATIONS);
  }

  @Override
  public double nextGaussian(double mean, double deviation) {
    return mean + deviation * nextGaussian();
  }

  @Override
  public double nextExponential() {
    return nextDouble(LARGEST_EXPONENTIAL);
  }

  @Override
  public IntStream ints() {
    return ints(Long.MAX_VALUE);
  }

  @Override
  public IntStream ints(long size) {
    return stream(size, Integer.MIN_VALUE, Integer.MAX_VALUE).mapToInt(value -> (int) value);
  }

  @Override
  public IntStream ints(int origin, int bound) {
    return ints(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public IntStream ints(long size, int origin, int bound) {
    return longs(size, origin, bound).mapToInt(value -> (int) value);
  }

  @Override
  public LongStream longs() {
    return longs(Long.MAX_VALUE);
  }

  @Override
  public LongStream longs(long size) {
    return stream(size, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  @Override
  public LongStream longs(long origin, long bound) {
    return longs(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public LongStream longs(long size, long origin, long bound) {
    requireRange(origin < bound);
    return stream(size, origin, bound - 1);
  }

  @Override
  public DoubleStream doubles() {
    return doubles(Long.MAX_VALUE);
  }

  @Override
  public DoubleStream doubles(long size) {
    return doubles(size, 0, 1);
  }

  @Override
  public DoubleStream doubles(double origin, double bound) {
    return doubles(Long.MAX_VALUE, origin, bound);
  }

  @Override
  public DoubleStream doubles(long size, double origin, double bound) {
    requireRange(origin < bound);
    return stream(size, 0, FRACTIONS - 1).mapToDouble(value -> scaled(value, origin, bound));
  }

  private Series series(long most) {
    return isForOneCall
        ? draws.sites().numbered(31 * part + Math.min(drawn++, MOST_SERIES_OF_A_CALL - 1), most)
        : draws.sites().find(part, most);
  }

  private long between(long least, long most) {
    return draws.next(series(most), least, most);
  }

  private LongStream stream(long size, long least, long most) {
    if (size < 0) {
      throw new IllegalArgumentException("size must be non-negative");
    }
    Series series = series(most);
    return LongStream.range(0, size).map(i -> draws.next(series, least, most));
  }

  private static double scaled(long fraction, double origin, double bound) {
    double share = (double) fraction / FRACTIONS;
    return Math.max(origin, Math.min(origin * (1 - share) + bound * share, Math.nextDown(bound)));
  }

  private static void requireRange(boolean holdsAValue) {
    if (!holdsAValue) {
      throw new IllegalArgumentException("bound must be greater than origin");
    }
  }
}
