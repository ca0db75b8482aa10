package tally.api.values;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a static field that was final in the source, and is no longer so that it can be reset. */
@Retention(RetentionPolicy.RUNTIME)
public @interface DeclaredFinal {}
