package de.tum.in.test.api;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(BlacklistPath.Repeats.class)
public @interface BlacklistPath {
  String value();

  /** Holds repeats. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Repeats {
    BlacklistPath[] value();
  }
}
