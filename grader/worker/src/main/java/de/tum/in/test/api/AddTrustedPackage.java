package de.tum.in.test.api;

import java.lang.annotation.Repeatable;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
@Repeatable(AddTrustedPackage.Repeats.class)
public @interface AddTrustedPackage {
  String[] value();

  /** Holds repeats. */
  @interface Repeats {
    AddTrustedPackage[] value();
  }
}
