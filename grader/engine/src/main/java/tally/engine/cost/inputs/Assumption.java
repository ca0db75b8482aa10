package tally.engine.cost.inputs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/** What the user said of one parameter, as in {@code nums=sorted,0..n}. */
public record Assumption(String parameter, String properties) {
  static final String LOWER_CASE = "abcdefghijklmnopqrstuvwxyz";
  static final String DIGITS = "0123456789";

  private static final String LINK = "\\s*(?:[-_ ]?(?:into|in|of)\\b)?[-_:= (\\[]*";
  private static final Pattern ALPHABET =
      Pattern.compile(
          "(?is)(?:alphabet|letters|chars|characters|charset|over)(?:[:= ]|(?=[(\\[]))(.+)");
  private static final Pattern OF_ANOTHER =
      Pattern.compile(
          "(?i)(index(?:of|into)?|indices|indexes|position|length|len|size|in|element|item|member|node|value)"
              + LINK
              + "([\\p{L}_$][\\w$]*)[)\\]]?");
  private static final Pattern LENGTH =
      Pattern.compile("(length|len|size|columns|cols|width)[:= ]+(.+)");
  private static final Pattern RANGE =
      Pattern.compile(
          "[\\[(]?(.+?)\\s*(\\.\\.[.=<]?|…|\\bto\\b|\\band\\b|:|(?<=^\\[?-?\\d{1,19})-(?=(?:\\d+|n)]?$))\\s*(.+?)");
  private static final Pattern INTERVAL = Pattern.compile("([\\[(])(.+),(.+)([\\])])");
  private static final Pattern LIMIT = Pattern.compile("([<>]=?)(.+)");

  /** Reads {@code PARAMETER=PROPERTY}. The properties are read once the parameter is known. */
  public static Assumption of(String text) {
    Matcher parts =
        Pattern.compile("(?s)\\s*([\\p{L}_$][\\w$]*)\\s*(?:[=:]|(?=[<>]))(.+)").matcher(text);
    if (!parts.matches()) {
      throw new UsageException(
          "--assume takes PARAMETER=PROPERTY, such as nums=sorted or k=1..n, and not "
              + text
              + ".");
    }
    return new Assumption(parts.group(1), parts.group(2));
  }

  Traits read(Slot slot, List<Slot> all) {
    Optional<Traits> whole = property(properties, slot, all, false);
    // A comma may be a letter of an alphabet, unless a word follows it.
    if (whole.isPresent() && !(slot.holdsLetters() && properties.matches(".*[,;] ?[a-z]{4,}.*"))) {
      return whole.get();
    }
    Traits traits = Traits.NONE;
    for (String piece : pieces()) {
      Optional<Traits> one = property(piece, slot, all, true);

      for (Traits each : one.map(List::of).orElseGet(() -> wordByWord(piece, slot, all))) {
        traits = each.over(traits);
      }
    }
    return traits;
  }

  UsageException refused(String why) {
    return new UsageException("--assume " + parameter + "=" + properties + ": " + why);
  }

  /** Splits at the commas that are neither in an interval nor between thousands. */
  private List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    Matcher piece =
        Pattern.compile("(?:[\\[(][^,\\])]+,[^,\\])]+[\\])]|[^,;])+").matcher(properties);
    while (piece.find()) {
      if (!pieces.isEmpty() && piece.group().matches("000\\b.*")) {
        pieces.add(pieces.remove(pieces.size() - 1) + piece.group());
      } else {
        pieces.add(piece.group());
      }
    }
    return pieces;
  }

  private List<Traits> wordByWord(String piece, Slot slot, List<Slot> all) {
    return Stream.of(piece.strip().split("\\s+and\\s+|\\s+|(?<=[a-z]{2})[-+&](?=[a-z]{2})"))
        .map(word -> property(word, slot, all, false).orElseThrow(() -> unknown(piece, slot)))
        .toList();
  }

  private UsageException unknown(String piece, Slot slot) {
    return refused(
        "Tally does not know the property \"%s\".%s For %s, try %s."
            .formatted(
                piece.strip(),
                nearWord(piece).map(word -> " Did you mean " + word + "?").orElse(""),
                slot.name(),
                String.join(", ", Advice.examples(slot))));
  }

  private static Optional<String> nearWord(String text) {
    return Spelling.closest(
        text.strip(), Stream.of(Trait.values()).map(it -> it.spellings().get(0)).toList());
  }

  private Optional<Traits> property(String text, Slot slot, List<Slot> all, boolean alone) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Optional<Traits> word = word(lower.replaceAll("[-_ ]", ""), slot);
    if (word.isPresent()) {
      return word;
    }
    Matcher named = ALPHABET.matcher(text.stripLeading());
    if (named.matches()) {
      String letters = named.group(1).replaceFirst("^\\((\\w.*)\\)$", "$1");
      return word(letters, slot)
          .filter(it -> it.alphabet() != null)
          .or(() -> Optional.of(Traits.letters(expanded(letters))));
    }
    List<String> names = all.stream().map(Slot::name).toList();
    Matcher length = LENGTH.matcher(lower);
    Optional<Amount> stated =
        length.matches() ? AmountParser.parse(length.group(2), names) : Optional.empty();
    if (stated.isPresent()) {
      return stated.map(
          length.group(1).matches("col.*|width") ? Traits::ofColumns : Traits::ofLength);
    }
    Matcher other = OF_ANOTHER.matcher(text.strip());
    if (other.matches() && (names.contains(other.group(2)) || text.matches(".*\\W.*"))) {
      return Optional.of(ofAnother(other.group(1), other.group(2), slot, all));
    } else if (slot.holdsLetters()) {
      return (alone || text.matches("'?.'?(,'?.'?)+")) && isAlphabet(text)
          ? Optional.of(Traits.letters(expanded(text)))
          : Optional.empty();
    }
    return range(lower.replaceFirst("^(range|values?|in|from|between)\\b[:= ]*", ""), names);
  }

  private static boolean isAlphabet(String text) {
    return !text.matches("[a-z]{4,}.*")
        || (nearWord(text).isEmpty() && text.chars().distinct().count() == text.length());
  }

  private Traits ofAnother(String relation, String name, Slot slot, List<Slot> all) {
    Slot other =
        all.stream()
            .filter(it -> it.name().equals(name) && it.form().hasSize() && !it.equals(slot))
            .findFirst()
            .orElseThrow(() -> refused("no other parameter named " + name + " has a length."));
    if (relation.matches("(?i)ind.*|position")) {
      return Traits.range(Amount.ZERO, Amount.LAST);
    } else if (relation.matches("(?i)len.*|size")) {
      return slot.form().hasSize() ? Traits.ofLength(Amount.N) : Traits.range(Amount.N, Amount.N);
    } else if (!(slot.form() == Form.NUMBER && other.form() == Form.NUMBERS)
        && !(slot.form() == Form.BINARY_TREE && other.type().equals(slot.type()))) {
      throw refused("only a number can be taken from an array, and a node from a binary tree.");
    }
    return Traits.heldBy(name);
  }

  private static Optional<Traits> word(String word, Slot slot) {
    boolean letters = slot.holdsLetters();
    return Optional.ofNullable(
        switch (word) {
          case "strictlyincreasing", "strictlyascending", "strictlysorted" ->
              Traits.of(Trait.SORTED, Trait.DISTINCT);
          case "positive" -> Traits.range(Amount.ONE, null);
          case "nonnegative", "notnegative", "natural", "unsigned" ->
              Traits.range(Amount.ZERO, null);
          case "negative" -> Traits.range(Amount.of(-Guesses.MODEST), Amount.of(-1));
          case "index", "indices", "indexes" -> Traits.range(Amount.ZERO, Amount.LAST);
          case "length", "size" -> Traits.range(Amount.N, Amount.N);
          case "binary", "bits", "01" -> letters ? Traits.letters("01") : Traits.range(0, 1);
          case "digits", "digit", "numeric" ->
              letters ? Traits.letters(DIGITS) : Traits.range(0, 9);
          case "lowercase", "lower", "letters" -> Traits.letters(LOWER_CASE);
          case "uppercase", "upper" -> Traits.letters(expanded("A-Z"));
          case "alphanumeric" -> Traits.letters(expanded("a-zA-Z0-9"));
          case "ascii", "printable" -> Traits.letters(expanded(" -~"));
          case "brackets" -> Traits.letters("()[]{}");
          case "parentheses", "parens" -> Traits.letters("()");
          default ->
              Stream.of(Trait.values())
                  .filter(trait -> trait.spellings().contains(word))
                  .findFirst()
                  .map(Traits::of)
                  .orElse(null);
        });
  }

  /**
   * The letters of text such as {@code abc}, {@code a-z0-9}, {@code 'a'..'f'} or {@code [ACGT]}.
   */
  static String expanded(String text) {
    String bare =
        text.replaceAll("'(.)',?", "$1")
            .replaceFirst("^\"(.+)\"$|^'(.+)'$|^\\[(\\w.*)]$|^\\{(\\w.*)}$", "$1$2$3$4");
    StringBuilder letters = new StringBuilder();
    Matcher piece =
        Pattern.compile("(?s)([\\w ])(?:-|\\.\\.)([\\w~])|.")
            .matcher(bare.matches("\\w(,\\w)+") ? bare.replace(",", "") : bare);
    while (piece.find()) {
      if (piece.group(1) == null || piece.group(1).charAt(0) >= piece.group(2).charAt(0)) {
        letters.append(piece.group());
      } else {
        for (char c = piece.group(1).charAt(0); c <= piece.group(2).charAt(0); c++) {
          letters.append(c);
        }
      }
    }
    int[] distinct = letters.codePoints().distinct().toArray();
    return new String(distinct, 0, distinct.length);
  }

  private static Optional<Traits> range(String text, List<String> names) {
    Matcher interval = INTERVAL.matcher(text);
    Matcher limit = LIMIT.matcher(text);
    Matcher range = RANGE.matcher(text.replaceFirst("^\\((.*\\.\\..*)\\)$", "$1"));
    if (interval.matches()) {
      // People who write (0, n) seldom mean to leave out the ends, but [0, n) is exact.
      boolean isOpen = interval.group(1).equals("[") && interval.group(4).equals(")");
      return between(interval.group(2), interval.group(3), isOpen, names);
    } else if (limit.matches()) {
      boolean isExact = limit.group(1).endsWith("=");
      return AmountParser.parse(limit.group(2), names)
          .map(
              it ->
                  text.startsWith("<")
                      ? Traits.range(Amount.ZERO, isExact ? it : it.plus(-1))
                      : Traits.range(isExact ? it : it.plus(1), null));
    } else if (range.matches()) {
      boolean isOpen = range.group(2).endsWith("<") || text.matches("\\[.*\\)");
      String most =
          text.startsWith("[") ? range.group(3).replaceFirst("[\\])]$", "") : range.group(3);
      return between(range.group(1), most, isOpen, names);
    }
    return AmountParser.parse(text, names).map(it -> Traits.range(it, it));
  }

  private static Optional<Traits> between(
      String least, String most, boolean isOpen, List<String> names) {
    return AmountParser.parse(least, names)
        .flatMap(
            from ->
                AmountParser.parse(most, names)
                    .map(to -> Traits.range(from, isOpen ? to.plus(-1) : to)));
  }
}
