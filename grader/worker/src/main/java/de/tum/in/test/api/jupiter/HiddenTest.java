package de.tum.in.test.api.jupiter;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;

/** A test that is kept from students. */
@Retention(RetentionPolicy.RUNTIME)
@Test
@Hidden
public @interface HiddenTest {}
