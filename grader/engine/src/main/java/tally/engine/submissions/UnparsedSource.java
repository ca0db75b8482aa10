package tally.engine.submissions;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.CodeLexer;
import tally.engine.text.TextDecoder;
import tally.protocol.source.TextFile;

/**
 * A Java file, decoded and mended but not yet parsed.
 *
 * @param repairs each follows the file's name in a sentence
 * @param doubtful whether its meaning depends on an encoding that could only be guessed
 * @param bytes kept only while another encoding could be the right one
 */
record UnparsedSource(
    TextFile file, List<String> repairs, boolean doubtful, byte @Nullable [] bytes) {
  static UnparsedSource of(String path, byte[] bytes, @Nullable Charset encoding) {
    TextDecoder.Decoded decoded = TextDecoder.decode(bytes, encoding);
    List<String> repairs = new ArrayList<>();
    if (decoded.note() != null) {
      repairs.add(decoded.note());
    }
    String text = CodeLexer.withoutInvisibles(decoded.text());
    if (!text.equals(decoded.text())) {
      repairs.add("had invisible characters, such as non-breaking spaces, which were ignored");
    }
    // Interned, since much of a class hands in the same starters and helpers.
    return new UnparsedSource(
        new TextFile(path, text.intern()),
        List.copyOf(repairs),
        decoded.guessed() && CodeLexer.withoutComments(text).chars().anyMatch(c -> c > 0x7f),
        decoded.note() == null ? null : bytes);
  }

  /** Whether this is a document or a compiled class that was only given a Java file's name. */
  boolean isNotPlainText() {
    String text = file.text();
    return text.startsWith("{\\rtf")
        || text.startsWith("%PDF-")
        || text.chars().limit(1024).filter(c -> c < '\t').count() > 2;
  }
}
