package tally.engine.submissions.archive;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import tally.engine.text.Encoding;

/** Finds the encoding of the entry names that an archive does not mark. */
final class EntryNames {
  private static final Pattern WORD_BREAK = Pattern.compile("[ /._,\\n-]+");

  private EntryNames() {}

  /** Each name that is valid UTF-8 is read as that; the others share one legacy charset. */
  static List<String> decode(List<byte[]> names) {
    ByteArrayOutputStream legacy = new ByteArrayOutputStream();
    for (byte[] name : names) {
      if (!isUtf8(name)) {
        legacy.writeBytes(name);
        legacy.write('\n');
      }
    }
    Charset charset = legacy.size() == 0 ? StandardCharsets.UTF_8 : detect(legacy.toByteArray());
    return names.stream()
        .map(name -> new String(name, isUtf8(name) ? StandardCharsets.UTF_8 : charset))
        .toList();
  }

  private static boolean isUtf8(byte[] name) {
    return new String(name, StandardCharsets.UTF_8).indexOf(0xfffd) < 0;
  }

  /** Windows writes Western names in the DOS code page, which no text file uses any more. */
  private static Charset detect(byte[] names) {
    Charset dos = Charset.forName("IBM850");
    Charset asText = Encoding.of(names, null).charset();
    int inDos = oddWords(new String(names, dos));
    boolean western = asText.name().equals("windows-1252");
    return (western ? inDos <= oddWords(new String(names, asText)) : inDos == 0) ? dos : asText;
  }

  private static int oddWords(String names) {
    return (int) WORD_BREAK.splitAsStream(names).filter(EntryNames::isOdd).count();
  }

  /** A Western word has few accents, on letters, and no capital among them after the first. */
  private static boolean isOdd(String word) {
    int accents = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c > 0x7f) {
        accents++;
        if (c < 0xc0 || !Character.isLetter(c) || (i > 0 && Character.isUpperCase(c))) {
          return true;
        }
      }
    }
    return accents > 1 && 2 * accents >= word.length();
  }
}
