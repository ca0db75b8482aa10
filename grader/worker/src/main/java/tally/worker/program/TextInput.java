package tally.worker.program;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * Text as a file of UTF-8. It is encoded piece by piece, since a second copy may not fit the heap.
 */
final class TextInput extends InputStream {
  private static final int PIECE = 1 << 16;

  private final String text;
  private int encoded;
  private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

  TextInput(String text) {
    this.text = text;
  }

  /** The next bytes; none at the end. Only for use in place of reading. */
  byte[] nextPiece() {
    int start = encoded;
    encoded = Math.min(text.length(), start + PIECE);
    if (encoded < text.length() && Character.isLowSurrogate(text.charAt(encoded))) {
      encoded++;
    }
    return text.substring(start, encoded).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public int read() {
    return current().read();
  }

  /** Fills the array if it can, as a file does. Some programs read just once. */
  @Override
  public int read(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int done = 0;
    while (done < length && available() > 0) {
      done += current().read(bytes, offset + done, length - done);
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  @Override
  public int available() {
    return current().available() + text.length() - encoded;
  }

  private ByteArrayInputStream current() {
    if (piece.available() == 0 && encoded < text.length()) {
      piece = new ByteArrayInputStream(nextPiece());
    }
    return piece;
  }
}
