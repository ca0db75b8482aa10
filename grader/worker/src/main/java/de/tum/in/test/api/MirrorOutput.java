package de.tum.in.test.api;

/** Has Ares echo what is printed. Tally keeps that with each check, so it has no effect. */
public @interface MirrorOutput {
  long DEFAULT_MAX_STD_OUT = 100_000_000;

  MirrorOutputPolicy value() default MirrorOutputPolicy.ENABLED;

  long maxCharCount() default DEFAULT_MAX_STD_OUT;

  /** Whether to echo. */
  enum MirrorOutputPolicy {
    DISABLED,
    ENABLED
  }
}
