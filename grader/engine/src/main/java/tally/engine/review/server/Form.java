package tally.engine.review.server;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;

/** The fields of a query or of a posted form. One that was not sent is empty. */
record Form(Map<String, String> fields) {
  static Form parse(@Nullable String encoded) {
    Map<String, String> fields = new HashMap<>();
    for (String pair : encoded == null ? new String[0] : encoded.split("&")) {
      String[] parts = pair.split("=", 2);
      fields.put(decoded(parts[0]), parts.length == 1 ? "" : decoded(parts[1]));
    }
    return new Form(fields);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new UsageException("The request is not a form.", e);
    }
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  String text(String name) {
    return fields.getOrDefault(name, "");
  }

  /** -1 for anything but a count. */
  int number(String name) {
    return text(name).matches("\\d{1,9}") ? Integer.parseInt(text(name)) : -1;
  }
}
