package tally.api.shapes;

import java.util.Random;

/**
 * What one series of draws follows, whatever its length and its range.
 *
 * @param stride the gap between one level of the curve and the next, or {@link #SPREAD} or {@link
 *     #POWER_OF_TWO}. Values that leave the range wrap round
 * @param shift is added to each value, so that an edge's two ends may be i and i + 1
 * @param runs how many times the curve is gone through, or {@link #MANY}
 * @param backwards whether the curve is gone through from its end
 * @param fromTop whether values are counted down from the greatest
 * @param outlier the draw that takes the other end of the range
 * @param noise how many draws in a hundred are left to chance
 */
public record Pattern(
    Curve curve,
    int stride,
    int shift,
    int runs,
    boolean backwards,
    boolean fromTop,
    Outlier outlier,
    int noise) {
  /** The stride that spreads the levels over the whole range. */
  public static final int SPREAD = 0;

  /** The stride that is the largest power of two at which all the levels fit. */
  public static final int POWER_OF_TWO = -1;

  /** As many runs as each is long, like the rows of a square grid. */
  public static final int MANY = 0;

  /** Which draw of a series is the odd one out. */
  public enum Outlier {
    NONE,
    FIRST,
    MIDDLE,
    LAST
  }

  public Pattern {
    if (stride < POWER_OF_TWO || shift < 0 || runs < 0 || noise < 0 || noise > 100) {
      throw new IllegalArgumentException("A pattern's numbers are out of range");
    }
  }

  public static Pattern of(Curve curve) {
    return new Pattern(curve, SPREAD, 0, 1, false, false, Outlier.NONE, 0);
  }

  public Pattern withCurve(Curve other) {
    return new Pattern(other, stride, shift, runs, backwards, fromTop, outlier, noise);
  }

  public Pattern withStride(int gap) {
    return new Pattern(curve, gap, shift, runs, backwards, fromTop, outlier, noise);
  }

  public Pattern withShift(int added) {
    return new Pattern(curve, stride, added, runs, backwards, fromTop, outlier, noise);
  }

  public Pattern withRuns(int times) {
    return new Pattern(curve, stride, shift, times, backwards, fromTop, outlier, noise);
  }

  public Pattern withOutlier(Outlier odd) {
    return new Pattern(curve, stride, shift, runs, backwards, fromTop, odd, noise);
  }

  public Pattern withNoise(int percent) {
    return new Pattern(curve, stride, shift, runs, backwards, fromTop, outlier, percent);
  }

  public Pattern reversed() {
    return new Pattern(curve, stride, shift, runs, !backwards, fromTop, outlier, noise);
  }

  public Pattern upsideDown() {
    return new Pattern(curve, stride, shift, runs, backwards, !fromTop, outlier, noise);
  }

  /** Plain words, such as "falling by one" or "all least but the last". */
  public String name() {
    String steps =
        switch (stride) {
          case SPREAD -> curve.isByChance() ? " far apart" : "";
          case POWER_OF_TWO -> " by a power of two";
          case 1 -> curve.isByChance() ? " close together" : " by one";
          default -> " by " + stride;
        };
    String odd =
        switch (outlier) {
          case NONE -> "";
          case FIRST -> " but the first";
          case MIDDLE -> " but the middle one";
          case LAST -> " but the last";
        };
    return (noise > 0 ? "mostly " : "")
        + curve.words(backwards, fromTop)
        + steps
        + (fromTop && stride != SPREAD ? " at the top" : "")
        + (shift > 0 ? " plus " + shift : "")
        + (runs == 1 ? "" : " in " + (runs == MANY ? "many" : runs) + " runs")
        + odd;
  }

  /** Draw {@code index} of {@code count}, between {@code least} and {@code most} inclusive. */
  long value(int index, int count, long least, long most, Random chance) {
    // A span is unsigned, since the range may be that of all longs.
    long span = most - least;
    if (curve == Curve.RANDOM || (noise > 0 && chance.nextInt(100) < noise)) {
      return least + wrapped(chance.nextLong(), span);
    }
    int length = runs == MANY ? (int) Math.ceil(Math.sqrt(count)) : (count + runs - 1) / runs;
    int place = backwards ? length - 1 - index % length : index % length;
    long top = Math.max(1, curve.levels(length) - 1);
    long level = curve.level(place, length, chance);
    long offset;
    if (isOutlier(index, count)) {
      offset = 2 * level > top ? 0 : span;
    } else if (stride == SPREAD) {
      offset = wrapped(share(span, level, top) + shift, span);
    } else {
      long gap = stride == POWER_OF_TWO ? widestPowerOfTwo(span, top) : stride;
      // 0, 1, 2 is easier to read than the least int and its neighbours, and more often special.
      boolean fromZero = !fromTop && least < 0 && most / gap > top + shift;
      offset = wrapped((fromZero ? -least : 0) + level * gap + shift, span);
    }
    return fromTop ? most - offset : least + offset;
  }

  private boolean isOutlier(int index, int count) {
    return switch (outlier) {
      case NONE -> false;
      case FIRST -> index == 0;
      case MIDDLE -> index == count / 2;
      case LAST -> index == count - 1;
    };
  }

  private static long widestPowerOfTwo(long span, long top) {
    return Math.max(1, Long.highestOneBit(Long.divideUnsigned(span, top + 1)));
  }

  /** The offset that lies {@code level / top} of the way, with as many levels on each value. */
  private static long share(long span, long level, long top) {
    if (span >= 0 && span < top) {
      return level * (span + 1) / (top + 1);
    }
    long rest = Long.remainderUnsigned(span, top);
    return Long.divideUnsigned(span, top) * level + (rest * level + top / 2) / top;
  }

  private static long wrapped(long offset, long span) {
    return span == -1 ? offset : Long.remainderUnsigned(offset, span + 1);
  }
}
