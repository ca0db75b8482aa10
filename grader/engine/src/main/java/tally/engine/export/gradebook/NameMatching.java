package tally.engine.export.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares names and ids across the ways that sites and spreadsheets write them. */
public final class NameMatching {
  private static final Pattern SPACES = Pattern.compile("[\\h\\v\\u200b\\ufeff]+");
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f'’]");
  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern NUMBER = Pattern.compile("0*(\\d+?)(?:[.,]0+)?");
  private static final Pattern LOST_IN_MOODLE =
      Pattern.compile("&?(amp|lt|gt|quot|#0?39);|[\\p{Cntrl}&<>\"`|':\\\\/]");

  private NameMatching() {}

  static String trimmed(String text) {
    return Normalizer.normalize(SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  static String plain(String text) {
    return trimmed(text).toLowerCase(Locale.ROOT);
  }

  /** An id without Brightspace's "#", and without the leading zeros that spreadsheets drop. */
  public static String key(String id) {
    String plain = plain(id);
    String bare = plain.startsWith("#") ? plain.substring(1) : plain;
    Matcher number = NUMBER.matcher(bare);
    return number.matches() ? number.group(1) : bare;
  }

  static boolean isNumber(String id) {
    return NUMBER.matcher(id).matches();
  }

  /** A name's letters alone: "Núñez-Sample, Zoë" gives "nunezsamplezoe". */
  public static String squashed(String name) {
    return String.join("", words(name));
  }

  /**
   * A group's name as Moodle puts it in a folder's: HTML-escaped, then without the characters that
   * a file name may not have. Both "Ada & Ben" and "Ada amp; Ben" give "ada ben".
   */
  static String asMoodleFolder(String group) {
    return plain(LOST_IN_MOODLE.matcher(group.replace('_', ' ')).replaceAll(""));
  }

  /** The squashed name with the family name first or last, wherever it starts. */
  public static Set<String> spellings(String name) {
    List<String> words = new ArrayList<>(words(name));
    Set<String> spellings = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      spellings.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    return spellings;
  }

  /** Whether they could be one person's: enough to confirm an id, never to match alone. */
  static boolean overlap(String name, String fullName) {
    return spellings(fullName).contains(squashed(name))
        || words(fullName).stream()
            .anyMatch(
                word ->
                    word.length() > 3
                        ? squashed(name).contains(word)
                        : word.length() > 1 && words(name).contains(word));
  }

  private static List<String> words(String name) {
    String bare =
        ACCENTS.matcher(Normalizer.normalize(plain(name), Normalizer.Form.NFD)).replaceAll("");
    return WORD_BREAK.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
  }
}
