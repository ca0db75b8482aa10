package de.tum.in.test.api;

/** Sets up Ares's security manager. Tally has none, so it has no effect. */
public @interface TrustedThreads {
  TrustScope value() default TrustScope.MINIMAL;

  /** Which threads Ares trusts. */
  enum TrustScope {
    MINIMAL,
    EXTENDED,
    ALL_THREADS
  }
}
