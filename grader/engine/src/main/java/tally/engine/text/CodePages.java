package tally.engine.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells legacy encodings apart. A statistical detector needs a paragraph, and code often holds one
 * foreign word, so the shape of the text decides where it can.
 */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String WESTERN_SIGNS = "‘’“”„–—…•€™°±²³¹µ·×÷¼½¾«»§©®¿¡£ªº´\u00a0\u00ad";

  private static final String COMMON_WESTERN = "àáâãäåæçèéêëíîïñóôöøùúûüß£€§°µ";
  private static final int FEW_BYTES = 7;
  private static final int ENOUGH_BYTES = 16;

  /** What Polish, Czech, Turkish and Baltic letters look like when they are read as Western. */
  private static final Pattern OTHER_ALPHABET =
      Pattern.compile("[ðþýÐÞÝ]|ì\\p{L}|\\p{L}[¹³¿ªº¾£¼]\\p{L}|\\p{L}{2}[¹³¿]|[æê](?!\\p{L})");

  private static final Pattern KOREAN_WORDS = Pattern.compile("\\p{IsHangul}{2} \\p{IsHangul}{2}");

  /** A few words cannot tell these apart, and only the second of each pair is still in use. */
  private static final Map<String, String> IN_USE =
      Map.of("SHIFT_JIS", "windows-31j", "MACCYRILLIC", "windows-1251");

  private CodePages() {}

  /** The likeliest charset of bytes that are not valid UTF-8. */
  static Charset detect(byte[] bytes) {
    if (isDamagedUtf8(bytes)) {
      return StandardCharsets.UTF_8;
    }
    if (looksWestern(new String(bytes, WESTERN))) {
      return WESTERN;
    }
    if (isFewWesternLetters(bytes)) {
      return WESTERN;
    }
    Charset detected = statistically(bytes);
    if (detected != null && detected.newEncoder().maxBytesPerChar() > 1) {
      return detected;
    }
    Charset japanese = Charset.forName("windows-31j");
    Charset chinese = Charset.forName("GB18030");
    if (looksKorean(bytes)) {
      return Charset.forName("EUC-KR");
    }
    if (Encoding.strictly(bytes, chinese) != null && isMostlyCommonChinese(bytes)) {
      return chinese;
    }
    String asJapanese = Encoding.strictly(bytes, japanese);
    if (asJapanese != null && asJapanese.chars().noneMatch(CodePages::isRareInJapanese)) {
      return japanese;
    }
    if (detected != null) {
      return detected;
    }
    if (Encoding.strictly(bytes, chinese) != null) {
      return chinese;
    }
    return asJapanese != null ? japanese : WESTERN;
  }

  /**
   * Whether the bytes are evidence enough for the legacy charset that was detected. A few letters
   * are not, unless they are the commonest Western ones, in words or alone.
   */
  static boolean isSure(byte[] bytes, Charset detected) {
    String text = new String(bytes, WESTERN);
    if (!detected.equals(WESTERN)) {
      return text.chars().filter(c -> c > 0x7f).count() >= ENOUGH_BYTES;
    }
    return looksWestern(text) && !OTHER_ALPHABET.matcher(text).find();
  }

  /** Two Western letters or signs in a row are also a rare Chinese or Japanese character. */
  private static boolean isFewWesternLetters(byte[] bytes) {
    int[] letters = new String(bytes, WESTERN).chars().filter(c -> c > 0x7f).toArray();
    return letters.length <= FEW_BYTES
        && Arrays.stream(letters).allMatch(c -> COMMON_WESTERN.indexOf(c) >= 0);
  }

  /** A few bytes pasted from elsewhere should not garble the rest of a UTF-8 file. */
  private static boolean isDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long invalid = text.chars().filter(c -> c == 0xfffd).count();
    return text.chars().filter(c -> c > 0x7f).count() > 3 * invalid;
  }

  /** Western text has its accents and signs singly or in pairs, among ASCII letters. */
  private static boolean looksWestern(String text) {
    int plausible = 0;
    int all = 0;
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length() && text.charAt(end) > 0x7f) {
        end++;
      }
      all += end - start;
      plausible += end > start && isWesternRun(text, start, end) ? end - start : 0;
      start = end + 1;
    }
    return plausible >= 0.8 * all;
  }

  private static boolean isWesternRun(String text, int start, int end) {
    String run = text.substring(start, end);
    if (run.chars().allMatch(c -> c == 0xa0)) {
      return true;
    }
    if (!run.chars().allMatch(c -> isAccented(c) || WESTERN_SIGNS.indexOf(c) >= 0)) {
      return false;
    }
    char before = start == 0 ? ' ' : text.charAt(start - 1);
    char after = end == text.length() ? ' ' : text.charAt(end);
    if (run.length() == 1) {
      // Shift-JIS has characters whose second byte is a backslash.
      return after != '\\' || isAccented(run.charAt(0));
    }
    boolean inWord = Character.isLetter(before) || Character.isLetter(after);
    boolean signInWord =
        Character.isLetter(before)
            && "‘“”„–—•".indexOf(run.charAt(0)) >= 0
            && isAccented(run.charAt(1));
    boolean casesFit =
        Character.isUpperCase(before) || run.chars().skip(1).noneMatch(Character::isUpperCase);
    return run.length() <= 3 && inWord && !signInWord && casesFit;
  }

  private static boolean isAccented(int c) {
    return (c >= 0xc0 && c <= 0xff) || "œšž".indexOf(c) >= 0;
  }

  /** Korean uses some of the bytes that Chinese does, but puts spaces between its words. */
  private static boolean looksKorean(byte[] bytes) {
    String text = Encoding.strictly(bytes, Charset.forName("EUC-KR"));
    return text != null
        && text.chars()
            .allMatch(
                c -> c < 0x80 || Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL)
        && KOREAN_WORDS.matcher(text).find();
  }

  /** GBK keeps its punctuation and its commonest characters in a few rows. */
  private static boolean isMostlyCommonChinese(byte[] bytes) {
    int commonOverRare = 0;
    int at = 0;
    while (at + 1 < bytes.length) {
      int row = bytes[at] & 0xff;
      if (row > 0x7f) {
        boolean commonRow = (row >= 0xa1 && row <= 0xa3) || (row >= 0xb0 && row <= 0xd7);
        commonOverRare += commonRow && (bytes[at + 1] & 0xff) >= 0xa1 ? 1 : -1;
      }
      at += row > 0x7f ? 2 : 1;
    }
    return commonOverRare > 0;
  }

  /** Half-width kana and private use: what other encodings look like when read as Shift-JIS. */
  private static boolean isRareInJapanese(int c) {
    return (c >= 0xff61 && c <= 0xff9f) || Character.getType(c) == Character.PRIVATE_USE;
  }

  private static @Nullable Charset statistically(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String name = detector.getDetectedCharset();
    if (name == null || !Charset.isSupported(IN_USE.getOrDefault(name, name))) {
      return null;
    }
    Charset charset = Charset.forName(IN_USE.getOrDefault(name, name));
    return charset.canEncode() && Encoding.strictly(bytes, charset) != null ? charset : null;
  }
}
