package tally.engine.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How a text was saved.
 *
 * @param marked whether it starts with a byte-order mark
 */
public record Encoding(Charset charset, boolean marked) {
  private static final String MARK = "\ufeff";

  /**
   * Honours a mark, then the override where the bytes are valid in it, then strict UTF-8, and
   * otherwise detects.
   */
  public static Encoding of(byte[] bytes, @Nullable Charset override) {
    Charset marked = byMark(bytes);
    if (marked != null) {
      return new Encoding(marked, true);
    }
    if (override != null && strictly(bytes, override) != null) {
      return new Encoding(override, false);
    }
    Charset wide = unmarkedUtf16(bytes);
    if (wide != null) {
      return new Encoding(wide, false);
    }
    return new Encoding(strictly(bytes, UTF_8) != null ? UTF_8 : CodePages.detect(bytes), false);
  }

  /** The text without its mark. Line ends stay as they are. */
  public String decode(byte[] bytes) {
    String text = new String(bytes, charset);
    int start = 0;
    while (text.startsWith(MARK, start)) {
      start++;
    }
    return text.substring(start);
  }

  /** The text as the same editor would save it. */
  public byte[] encode(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  /** The name that people know it by. */
  public String name() {
    return switch (charset.name()) {
      case "windows-31j" -> "Shift-JIS";
      case "GB18030" -> "GBK";
      case "windows-1252" -> "Windows-1252";
      default -> charset.name();
    };
  }

  /** The text, or null when the bytes are not valid in that charset. */
  static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException invalid) {
      return null;
    }
  }

  private static @Nullable Charset byMark(byte[] bytes) {
    if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xff, 0xfe)) {
      return startsWith(bytes, 0xff, 0xfe, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    return startsWith(bytes, 0xfe, 0xff) ? UTF_16BE : null;
  }

  /** Mostly-ASCII text in UTF-16 has a zero in every other byte, and is valid UTF-8 too. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int pairs = Math.min(bytes.length / 2, 2048);
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      boolean firstIsZero = bytes[2 * i] == 0;
      boolean secondIsZero = bytes[2 * i + 1] == 0;
      little += secondIsZero && !firstIsZero ? 1 : 0;
      big += firstIsZero && !secondIsZero ? 1 : 0;
    }
    if (Math.max(little, big) <= Math.max(1, pairs / 4)) {
      return null;
    }
    return little > big ? UTF_16LE : UTF_16BE;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
