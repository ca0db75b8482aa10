package tally.engine.report.html.review;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.store.Enrolment;

/**
 * Blots a student's names and numbers out of their comments, paths and messages. It keeps a marker
 * from seeing them by chance, and no more.
 */
final class NameMask {
  private static final String BLOT = "▒▒▒";
  private static final int SHORTEST = 3;
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}?[\\p{Ll}\\p{M}]+|\\p{Lu}+(?!\\p{Ll})|\\p{L}+|\\d+");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}+");
  private static final Pattern AUTHOR =
      Pattern.compile("(?i)(@author\\h|\\b(?:author|name):)[^*\\n]*");

  private final Set<String> words = new HashSet<>();

  /** Ids such as Canvas makes, which run a family name and a given one together. */
  private final List<String> ids = new ArrayList<>();

  /** With no members, it hides nothing. */
  NameMask(List<Enrolment> members) {
    for (Enrolment member : members) {
      ids.add(folded(member.id()));
      Stream.concat(
              Stream.of(member.id(), member.lmsId(), member.name(), member.workOf()),
              member.aliases().stream())
          .filter(Objects::nonNull)
          .forEach(name -> learn(name.replaceFirst("@.*", "")));
    }
  }

  private void learn(String name) {
    List<String> parts = WORD.matcher(name).results().map(it -> folded(it.group())).toList();
    parts.stream()
        .filter(part -> part.length() >= SHORTEST || !part.matches("[a-z]|\\d+"))
        .forEach(words::add);
    words.add(String.join("", parts));
  }

  String over(String text) {
    if (ids.isEmpty()) {
      return text;
    }
    return WORD.matcher(AUTHOR.matcher(text).replaceAll("$1 " + BLOT + " "))
        .replaceAll(word -> isName(word.group()) ? BLOT : word.group());
  }

  private boolean isName(String word) {
    String plain = folded(word);
    return words.contains(plain)
        || (word.length() >= SHORTEST
            && Character.isUpperCase(word.charAt(0))
            && ids.stream().anyMatch(id -> id.startsWith(plain) || id.endsWith(plain)));
  }

  private static String folded(String word) {
    String apart = Normalizer.normalize(word, Normalizer.Form.NFKD);
    return ACCENT.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
