package tally.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises compile errors that come from using the language or library of a later Java. */
final class NewerJava {
  /** What the library has gained since Java 17. NewerJavaTest holds it against the JDK. */
  static final String TABLE = "newer-api.txt";

  /** New syntax, as it shows in an error's message followed by the line that is blamed. */
  private static final Map<Pattern, Integer> SYNTAX =
      Map.of(
          Pattern.compile("\\b(instanceof|case)\\s+[A-Z][\\w.]*(<.*>)?\\s*[(]"), 21,
          Pattern.compile("\\bcase\\s+[A-Z][\\w.<>\\[\\]]*\\s+\\w+\\s*(when\\b|->|:)"), 21,
          Pattern.compile("'_' (is a keyword|used as an identifier)|unnamed variables"), 22,
          Pattern.compile("call to (super|this) must be first statement"), 25,
          Pattern.compile("import\\s+module\\s|\\n\\s*void main[(][)]"), 25);

  private static final Pattern MISSING_TYPE = Pattern.compile("symbol: +(?:class|variable) (\\w+)");
  private static final Pattern MISSING_MEMBER =
      Pattern.compile(
          "symbol: +(?:method|variable) (?:<.*?>)?(\\w+).*\\s+location: .*?(java\\.[\\w.]+)");
  private static final Pattern NO_OVERLOAD =
      Pattern.compile(
          "no suitable method found for (\\w+)[(](.*)[)]\\s+method .*?(java\\.[\\w.]+)\\.");
  private static final Pattern WRONG_ARGUMENTS =
      Pattern.compile(
          "method (\\w+) in \\w+ (java\\.[\\w.]+).* cannot be applied(?s:.*)found: +(.*)");

  /** Releases by "Type", by "package.Type.member" and by "package.Type.method/parameters". */
  private static final Map<String, Integer> LIBRARY = read();

  private NewerJava() {}

  /** A release that has what this error misses, or 0 when the error is an ordinary one. */
  static int since(String message, String line) {
    Matcher type = MISSING_TYPE.matcher(message);
    Matcher member = MISSING_MEMBER.matcher(message);
    Matcher overload = NO_OVERLOAD.matcher(message);
    Matcher only = WRONG_ARGUMENTS.matcher(message);
    Stream<Integer> library =
        Stream.of(
                type.find() ? type.group(1) : "",
                member.find() ? member.group(2) + "." + member.group(1) : "",
                overload.find()
                    ? call(overload.group(3), overload.group(1), overload.group(2))
                    : "",
                only.find() ? call(only.group(2), only.group(1), only.group(3)) : "")
            .map(name -> LIBRARY.getOrDefault(name, 0));
    Stream<Integer> syntax =
        SYNTAX.entrySet().stream()
            .filter(sign -> sign.getKey().matcher(message + "\n" + line).find())
            .map(Map.Entry::getValue);
    return Stream.concat(library, syntax).reduce(0, Math::max);
  }

  private static String call(String type, String method, String arguments) {
    int count = arguments.equals("no arguments") ? 0 : 1;
    int depth = 0;
    for (int i = 0; i < arguments.length(); i++) {
      switch (arguments.charAt(i)) {
        case '<' -> depth++;
        case '>' -> depth--;
        case ',' -> count += depth == 0 ? 1 : 0;
        default -> {}
      }
    }
    return type + "." + method + "/" + count;
  }

  private static Map<String, Integer> read() {
    Map<String, Integer> releases = new HashMap<>();
    try (InputStream in = Objects.requireNonNull(NewerJava.class.getResourceAsStream(TABLE))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (!line.startsWith("#")) {
          add(List.of(line.split(" ")), releases);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return releases;
  }

  private static void add(List<String> row, Map<String, Integer> releases) {
    int release = Integer.parseInt(row.get(0));
    String type = row.get(1);
    if (row.size() == 2) {
      releases.putIfAbsent(type.substring(type.lastIndexOf('.') + 1), release);
    }
    for (String member : row.subList(2, row.size())) {
      releases.putIfAbsent(type + "." + member, release);
      releases.putIfAbsent(type + "." + member.split("/")[0], release);
    }
  }
}
