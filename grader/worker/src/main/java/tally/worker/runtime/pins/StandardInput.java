package tally.worker.runtime.pins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Replaces {@code IO.readln}. It keeps no reader and no buffer, so nothing outlives a check. */
public final class StandardInput {
  private StandardInput() {}

  /** The next line of {@code System.in} as it is now, or null at its end. */
  public static @Nullable String nextLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next = System.in.read();
    if (next < 0) {
      return null;
    }
    for (; next >= 0 && next != '\n'; next = System.in.read()) {
      line.write(next);
    }
    String text = line.toString(StandardCharsets.UTF_8);
    return text.endsWith("\r") ? text.substring(0, text.length() - 1) : text;
  }

  public static @Nullable String nextLine(@Nullable String prompt) throws IOException {
    System.out.print(prompt);
    System.out.flush();
    return nextLine();
  }
}
