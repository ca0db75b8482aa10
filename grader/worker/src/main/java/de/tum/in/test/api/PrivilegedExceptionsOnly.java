package de.tum.in.test.api;

/** Has Ares hide why a test failed. It has no effect: only hidden checks keep that back. */
public @interface PrivilegedExceptionsOnly {
  String value() default "";
}
