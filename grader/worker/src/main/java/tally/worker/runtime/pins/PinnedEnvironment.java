package tally.worker.runtime.pins;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The same made-up machine for every solution, wherever it is graded. */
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

  private PinnedEnvironment() {}

  public static @Nullable String property(String name, @Nullable String otherwise) {
    return PROPERTIES.getOrDefault(name, otherwise);
  }

  public static Properties properties() {
    Properties properties = new Properties();
    properties.putAll(PROPERTIES);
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
