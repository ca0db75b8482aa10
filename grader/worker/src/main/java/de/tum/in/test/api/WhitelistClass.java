package de.tum.in.test.api;

import java.lang.annotation.Repeatable;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Repeatable(WhitelistClass.Repeats.class)
public @interface WhitelistClass {
  Class<?>[] value();

  /** Holds repeats. */
  @interface Repeats {
    WhitelistClass[] value();
  }
}
