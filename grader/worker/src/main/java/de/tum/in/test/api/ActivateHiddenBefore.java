package de.tum.in.test.api;

/** Tells Ares when hidden tests run. In Tally they always do, so it has no effect. */
public @interface ActivateHiddenBefore {
  String value();
}
