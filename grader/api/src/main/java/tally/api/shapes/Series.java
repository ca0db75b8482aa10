package tally.api.shapes;

import org.jspecify.annotations.Nullable;

/** The draws of one place in a maker's code, as they are counted and then shaped. */
final class Series {
  /** The part of a combined input that it belongs to. */
  final int part;

  /** How many draws the dry run made. It is 0 until that run has ended. */
  int count;

  boolean isSingle;

  /** Its place among the singles, or else among the longer series. */
  int ordinal;

  int drawn;

  /** The top of the latest draw's range. */
  long most;

  /** Whether that top jumps about, so that it says nothing of where a draw comes from. */
  boolean hasVariedRange;

  /** How many draws had a range from 0 that was one narrower than the draw before. */
  int narrowed;

  /** Whether most draws of the dry run did, as those of a Fisher-Yates shuffle do. */
  boolean isShuffle;

  @Nullable SteeredShuffle shuffle;

  /** The series that drew after this one, the last time. */
  @Nullable Series next;

  Series(int part, long most) {
    this.part = part;
    this.most = most;
  }

  boolean isNear(long top) {
    return Math.abs((double) top - (double) most) <= 2;
  }
}
