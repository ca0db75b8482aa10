package de.tum.in.test.api;

import java.lang.annotation.Repeatable;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Repeatable(BlacklistPath.Repeats.class)
public @interface BlacklistPath {
  String[] value();

  PathType type() default PathType.STARTS_WITH;

  PathActionLevel level() default PathActionLevel.READ;

  /** Holds repeats. */
  @interface Repeats {
    BlacklistPath[] value();
  }
}
