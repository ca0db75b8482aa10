package tally.api.values;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Marks a static field that was final in the source, and is no longer so that it can be reset. */
@Retention(RetentionPolicy.RUNTIME)
@API(status = API.Status.INTERNAL)
public @interface DeclaredFinal {}
