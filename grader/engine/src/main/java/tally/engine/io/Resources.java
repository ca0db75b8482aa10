package tally.engine.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text files that ship beside a class. */
public final class Resources {
  private static final Pattern BLANK = Pattern.compile("__([A-Z]+)__");

  private Resources() {}

  /** The text, with line feeds whatever the checkout had. */
  public static String text(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
  }

  /** The text with each {@code __NAME__} filled in. Values are not searched for further blanks. */
  public static String filled(Class<?> owner, String name, Map<String, String> values) {
    return BLANK
        .matcher(text(owner, name))
        .replaceAll(
            blank ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(values.get(blank.group(1)), blank.group())));
  }
}
