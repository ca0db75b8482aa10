package tally.api.values;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.apiguardian.api.API;

/** Marks a field of a given type that was private in the source, and that linking has opened. */
@Retention(RetentionPolicy.RUNTIME)
@API(status = API.Status.INTERNAL)
public @interface DeclaredPrivate {}
