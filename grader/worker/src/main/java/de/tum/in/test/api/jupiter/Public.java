package de.tum.in.test.api.jupiter;

import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks tests that students see. */
@Retention(RetentionPolicy.RUNTIME)
@Inherited
public @interface Public {}
