package de.tum.in.test.api.jupiter;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;

/** A test that students see. */
@Retention(RetentionPolicy.RUNTIME)
@Test
@Public
public @interface PublicTest {}
