package de.tum.in.test.api;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
public @interface AllowLocalPort {
  int MAXIMUM = 65_535;
  int IANA_EPHEMERAL_LOWER_BORDER = 49_151;
  int IANA_REGISTERED_LOWER_BORDER = 1_023;
  int MINIMUM = 0;

  int[] value() default {};

  int allowPortsAbove() default MAXIMUM;

  int[] exclude() default {};
}
