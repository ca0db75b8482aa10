package de.tum.in.test.api.jupiter;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks tests that are kept from students, like Tally's own annotation of this name. */
@Retention(RetentionPolicy.RUNTIME)
@Inherited
public @interface Hidden {}
