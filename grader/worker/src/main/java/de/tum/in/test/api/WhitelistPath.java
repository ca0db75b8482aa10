package de.tum.in.test.api;

import java.lang.annotation.Repeatable;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Repeatable(WhitelistPath.Repeats.class)
public @interface WhitelistPath {
  String[] value();

  PathType type() default PathType.STARTS_WITH;

  PathActionLevel level() default PathActionLevel.READ;

  /** Holds repeats. */
  @interface Repeats {
    WhitelistPath[] value();
  }
}
