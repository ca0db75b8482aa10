package tally.api.kinds;

import java.util.Random;
import java.util.stream.LongStream;

/** The whole numbers from {@code least} to {@code most}, both included. */
public record Range(long least, long most) {
  public Range {
    if (least > most) {
      throw new IllegalArgumentException("No value lies from " + least + " to " + most);
    }
  }

  long draw(Random random) {
    if (most < Long.MAX_VALUE) {
      return random.nextLong(least, most + 1);
    }
    return least == Long.MIN_VALUE ? random.nextLong() : random.nextLong(least - 1, most) + 1;
  }

  long[] draw(Random random, int n) {
    if (most < Long.MAX_VALUE) {
      return random.longs(n, least, most + 1).toArray();
    }
    return least == Long.MIN_VALUE
        ? random.longs(n).toArray()
        : random.longs(n, least - 1, most).map(value -> value + 1).toArray();
  }

  long clamp(long value) {
    return Math.max(least, Math.min(most, value));
  }

  /** The part that is nearest to zero, and at most {@code width} wide. */
  Range nearZero(long width) {
    if (span() <= width) {
      return this;
    }
    long from = Math.max(least, Math.min(-width / 2, most - width));
    return new Range(from, from + width);
  }

  /** The greatest value less the least, or the greatest long if that is less. */
  long span() {
    return most - least < 0 ? Long.MAX_VALUE : most - least;
  }

  /** Value {@code index} of {@code count} that rise evenly through the range. */
  long at(long index, long count) {
    long gaps = Math.max(1, count - 1);
    return clamp(least + span() / gaps * index + span() % gaps * index / gaps);
  }

  /** The values at which arithmetic tends to go wrong. */
  long[] extremes() {
    long inner = Math.min(1, span());
    return LongStream.of(least, least + inner, -1, 0, 1, most - inner, most)
        .map(this::clamp)
        .distinct()
        .toArray();
  }
}
