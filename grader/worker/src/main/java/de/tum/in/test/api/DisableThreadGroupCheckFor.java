package de.tum.in.test.api;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
public @interface DisableThreadGroupCheckFor {
  String[] value();
}
