package tally.engine.io;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where Tally keeps files that only save time. */
public final class CacheFolder {
  private CacheFolder() {}

  /** {@code $TALLY_CACHE}, or else in the platform's cache folder; null for a user with no home. */
  public static @Nullable Path find() {
    try {
      return locate(System.getenv());
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static @Nullable Path locate(Map<String, String> environment) {
    String chosen = environment.getOrDefault("TALLY_CACHE", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      Path base = Path.of(environment.getOrDefault(variable, ""));
      if (base.isAbsolute()) {
        return base.resolve("tally");
      }
    }
    // Java says "?" for a user that has no entry in the password file.
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    return home.isAbsolute() ? home.resolve(mac ? "Library/Caches/tally" : ".cache/tally") : null;
  }
}
