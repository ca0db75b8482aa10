package tally.engine.text;

import java.text.DateFormatSymbols;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** One language's words for months, weekdays and the halves of a day, from the JDK's data. */
final class DateWords {
  private static final List<String> LANGUAGES =
      List.of(
          "en fr es de nl pt it sv da nb fi cy ca pl cs hu ro tr id ru uk el ar he hi zh ja ko"
              .split(" "));
  private static final Set<String> FILLERS =
      Set.of(
          "t", "h", "u", "a", "at", "of", "the", "on", "st", "nd", "rd", "th", "er", "le", "de",
          "del", "la", "las", "as", "um", "uhr", "om", "uur", "kl", "klo", "den", "alle", "ore",
          "min", "hrs", "г", "р", "в", "r");
  private static final List<TextStyle> STYLES =
      List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT);
  private static final int SHORTEST_ABBREVIATION = 3;
  private static final Pattern MARKS = Pattern.compile("[\\p{M}\\p{Cf}]");
  private static final Pattern NOT_LETTER = Pattern.compile("\\P{L}+");
  private static final Map<String, DateWords> LOADED = new ConcurrentHashMap<>();

  private final Map<String, Integer> months = new HashMap<>();
  private final Set<String> weekdays = new HashSet<>();
  private final Map<String, Boolean> afternoon = new HashMap<>(Map.of("am", false, "pm", true));

  private DateWords(String language) {
    Locale locale = Locale.forLanguageTag(language);
    for (TextStyle style : STYLES) {
      for (Month month : Month.values()) {
        months.put(lastWord(month.getDisplayName(style, locale)), month.getValue());
      }
      for (DayOfWeek day : DayOfWeek.values()) {
        weekdays.addAll(List.of(NOT_LETTER.split(folded(day.getDisplayName(style, locale)))));
      }
    }
    // Where months are numbered, as in Chinese, the word left over names none of them.
    months.keySet().removeIf(word -> word.length() < 2);
    if (language.equals("en")) {
      weekdays.addAll(List.of("tues", "weds", "thur", "thurs"));
    } else if (language.equals("de")) {
      months.put("mrz", Month.MARCH.getValue());
    }
    String[] halves = DateFormatSymbols.getInstance(locale).getAmPmStrings();
    afternoon.put(NOT_LETTER.matcher(folded(halves[0])).replaceAll(""), false);
    afternoon.put(NOT_LETTER.matcher(folded(halves[1])).replaceAll(""), true);
  }

  /** The first language that has all of these folded words. Each is loaded only if it is tried. */
  static Optional<DateWords> having(List<String> words) {
    for (String language : LANGUAGES) {
      DateWords candidate = LOADED.computeIfAbsent(language, DateWords::new);
      if (candidate.has(words)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The text in lower case, without accents, with plain spaces and with ASCII digits. */
  static String folded(String text) {
    String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    StringBuilder folded = new StringBuilder();
    Normalizer.normalize(plain, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .forEach(
            c -> folded.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return folded.toString();
  }

  /** From 1 to 12 for a month's name or the start of only one, and otherwise 0. */
  int month(String word) {
    Integer exact = months.get(word);
    if (exact != null || word.length() < SHORTEST_ABBREVIATION) {
      return exact == null ? 0 : exact;
    }
    List<Integer> started =
        months.entrySet().stream()
            .filter(month -> month.getKey().startsWith(word))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return started.size() == 1 ? started.get(0) : 0;
  }

  /** True for this language's "PM", false for its "AM", and empty for any other word. */
  Optional<Boolean> isAfternoon(String word) {
    return Optional.ofNullable(afternoon.get(word));
  }

  /**
   * A date names one month. In Spanish "mar" is also Tuesday, so the last such word is the month.
   */
  private boolean has(List<String> words) {
    boolean monthSeen = false;
    for (int i = words.size() - 1; i >= 0; i--) {
      String word = words.get(i);
      if (!monthSeen && month(word) > 0) {
        monthSeen = true;
      } else if (!FILLERS.contains(word)
          && !afternoon.containsKey(word)
          && !weekdays.contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** Catalan's months start with a preposition: "de gener". */
  private static String lastWord(String name) {
    return NOT_LETTER.splitAsStream(folded(name)).reduce("", (first, second) -> second);
  }
}
