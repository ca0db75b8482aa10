package de.tum.in.test.api;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Ares needs one beside hidden tests. In Tally they always run, so it has no effect. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Deadline {
  String value();
}
