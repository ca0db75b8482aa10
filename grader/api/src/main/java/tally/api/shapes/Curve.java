package tally.api.shapes;

import java.util.Random;

/** How a series of draws goes up and down, in levels that a {@link Pattern} turns into values. */
public enum Curve {
  RANDOM,
  FLAT,
  MIDDLE,
  RISING,
  /** Rises to the middle, and falls again through the same values. */
  PEAK,
  /** Stays level for the first half, and then rises. */
  BEND,
  /** The least, the greatest, the second least, and so on. */
  ZIGZAG,
  ALTERNATING,
  HALVES,
  /** One of two levels, by chance. */
  COIN,
  /** Any of as many levels as there are draws, by chance. */
  SCATTER;

  int levels(int length) {
    return switch (this) {
      case RISING, ZIGZAG, SCATTER -> length;
      case PEAK -> (length + 1) / 2;
      case BEND -> length - length / 2;
      case MIDDLE -> 3;
      case RANDOM, FLAT, ALTERNATING, HALVES, COIN -> 2;
    };
  }

  int level(int place, int length, Random chance) {
    return switch (this) {
      case FLAT -> 0;
      case MIDDLE -> 1;
      case RISING -> place;
      case PEAK -> Math.min(place, length - 1 - place);
      case BEND -> Math.max(0, place - length / 2);
      case ZIGZAG -> place % 2 == 0 ? place / 2 : length - 1 - place / 2;
      case ALTERNATING -> place % 2;
      case HALVES -> place < length / 2 ? 0 : 1;
      case SCATTER -> chance.nextInt(length);
      case RANDOM, COIN -> chance.nextInt(2);
    };
  }

  /** Whether the values come in no order, so that a stride is only how far apart they lie. */
  boolean isByChance() {
    return this == COIN || this == SCATTER;
  }

  String words(boolean backwards, boolean fromTop) {
    boolean falls = backwards != fromTop;
    return switch (this) {
      case RANDOM -> "random";
      case FLAT -> fromTop ? "all greatest" : "all least";
      case MIDDLE -> "all equal";
      case RISING -> falls ? "falling" : "rising";
      case PEAK -> fromTop ? "down then up" : "up then down";
      case BEND ->
          (backwards ? "%s then level" : "level then %s").formatted(falls ? "falling" : "rising");
      case ZIGZAG -> backwards ? "swinging outward" : "swinging inward";
      case ALTERNATING -> fromTop ? "high and low in turn" : "low and high in turn";
      case HALVES -> falls ? "high then low" : "low then high";
      case COIN -> "two values";
      case SCATTER -> "scattered";
    };
  }
}
