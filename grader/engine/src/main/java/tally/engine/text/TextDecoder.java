package tally.engine.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a text file however an editor saved it. */
public final class TextDecoder {
  private static final char END_OF_FILE = 0x1a;

  /**
   * Text whose lines end in a line feed.
   *
   * @param note what was unusual, to follow the file's name: "was read as GBK"
   * @param guessed whether the encoding was detected from too little text to be sure of it
   */
  public record Decoded(String text, @Nullable String note, boolean guessed) {}

  private TextDecoder() {}

  /** Decodes in the encoding that {@link Encoding#of} finds. Never fails. */
  public static Decoded decode(byte[] bytes, @Nullable Charset override) {
    Encoding encoding = Encoding.of(bytes, override);
    List<String> notes = new ArrayList<>();
    String text = encoding.decode(bytes);
    if (encoding.charset().equals(StandardCharsets.UTF_8)) {
      if (encoding.marked()) {
        notes.add("had a UTF-8 byte-order mark, which was ignored");
      }
    } else if (!text.equals(new String(bytes, StandardCharsets.UTF_8))) {
      notes.add("was read as " + encoding.name());
    }
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == END_OF_FILE)) {
      end--;
    }
    if (end < text.length()) {
      notes.add("ended in control characters, which were ignored");
    }
    return new Decoded(
        text.substring(0, end).replace("\r\n", "\n").replace('\r', '\n'),
        notes.isEmpty() ? null : String.join(" and ", notes),
        !encoding.charset().equals(override)
            && !encoding.charset().name().startsWith("UTF")
            && !CodePages.isSure(bytes, encoding.charset()));
  }
}
