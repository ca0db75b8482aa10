package tally.worker.runtime.pins;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Gives solutions fixed system properties, variables, charset and loggers on every machine. */
public final class PinnedEnvironment {
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "line.separator", System.lineSeparator(),
          "file.separator", "/",
          "path.separator", ":",
          "file.encoding", "UTF-8",
          "user.dir", "/",
          "user.home", "/",
          "user.name", "student",
          "java.io.tmpdir", "/tmp",
          "java.version", "17",
          "os.name", "Linux");

  private static Map<String, String> declared = Map.of();

  private PinnedEnvironment() {}

  /** Shows solutions the exercise's own properties too. */
  public static void declare(Map<String, String> properties) {
    declared = properties;
  }

  public static @Nullable String property(String name, @Nullable String otherwise) {
    return declared.getOrDefault(name, PROPERTIES.getOrDefault(name, otherwise));
  }

  public static Properties properties() {
    Properties properties = new Properties();
    properties.putAll(PROPERTIES);
    properties.putAll(declared);
    return properties;
  }

  public static Map<String, String> noVariables() {
    return Map.of();
  }

  public static @Nullable Object nothing() {
    return null;
  }

  public static Charset utf8() {
    return StandardCharsets.UTF_8;
  }

  /** An equal string that no solution holds. */
  public static @Nullable String copyOfText(@Nullable String text) {
    return text == null ? null : new String(text);
  }

  /** {@code Level.parse}, which here knows only the JDK's own levels and numbers. */
  public static Level standardLevel(String name) {
    for (Level level :
        List.of(
            Level.OFF,
            Level.SEVERE,
            Level.WARNING,
            Level.INFO,
            Level.CONFIG,
            Level.FINE,
            Level.FINER,
            Level.FINEST,
            Level.ALL)) {
      if (name.equals(level.getName()) || name.equals(String.valueOf(level.intValue()))) {
        return level;
      }
    }
    if (!name.matches("[-+]?\\d+")) {
      throw new IllegalArgumentException("Bad level \"" + name + "\"");
    }
    return new Level(name, Integer.parseInt(name)) {};
  }

  /** A logger of its own that writes nowhere. The real ones are shared by the whole JVM. */
  public static Object silentLogger(@Nullable String name) {
    return Silent.named(name);
  }

  private static final class Silent extends Logger {
    private Silent(@Nullable String name) {
      super(name, null);
    }

    static Object named(@Nullable String name) {
      return new Silent(name);
    }
  }
}
