package de.tum.in.test.api;

import java.lang.annotation.Repeatable;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Repeatable(WhitelistPackage.Repeats.class)
public @interface WhitelistPackage {
  String[] value();

  /** Holds repeats. */
  @interface Repeats {
    WhitelistPackage[] value();
  }
}
