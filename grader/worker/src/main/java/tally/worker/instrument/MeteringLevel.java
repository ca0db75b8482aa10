package tally.worker.instrument;

import java.util.Optional;

/** How much is added to a method. One that would pass the JVM's limit of 64 KB gets less. */
enum MeteringLevel {
  FULL,
  /** Steps and budgets, but no lines, and no price on an array of a small constant size. */
  LIGHT,
  /** Nothing. Only code that cannot loop or catch may run like this. */
  BARE,
  /** The method stops whoever calls it. */
  REFUSED;

  Optional<MeteringLevel> less() {
    return switch (this) {
      case FULL -> Optional.of(LIGHT);
      case LIGHT -> Optional.of(BARE);
      case BARE -> Optional.of(REFUSED);
      case REFUSED -> Optional.empty();
    };
  }
}
