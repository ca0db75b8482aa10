package de.tum.in.test.api;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.TimeUnit;

/** A budget of steps, like Jupiter's timeout. */
@Retention(RetentionPolicy.RUNTIME)
@Inherited
public @interface StrictTimeout {
  long value();

  TimeUnit unit() default TimeUnit.SECONDS;
}
