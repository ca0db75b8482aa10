package tally.api.values;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What the structure of the running sequence is built from. A worker runs one at a time. */
@API(status = INTERNAL)
public final class BuiltInput {
  private static @Nullable Object current;

  private BuiltInput() {}

  /** Null for a structure that is built from nothing, or from its size. */
  public static @Nullable Object current() {
    return current;
  }

  public static void set(@Nullable Object input) {
    current = input;
  }
}
