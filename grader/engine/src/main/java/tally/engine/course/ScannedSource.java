package tally.engine.course;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tally.engine.javasource.CodeLexer;
import tally.protocol.source.TextFile;

/**
 * The names in a Java file, found without starting the compiler's parser.
 *
 * @param types the top-level types that it declares
 * @param uses its identifiers, less the types that it declares at any depth, and each dotted name
 *     as far as every dot: {@code a.b.C} gives {@code a.b} and {@code a.b.C} too
 */
record ScannedSource(TextFile file, Set<String> types, Set<String> uses) {
  private static final Set<String> DECLARING = Set.of("class", "interface", "enum", "record");

  static List<ScannedSource> all(List<TextFile> files) {
    return files.stream().map(ScannedSource::of).toList();
  }

  private static ScannedSource of(TextFile file) {
    String code = CodeLexer.bareCode(file.text());
    Set<String> types = new HashSet<>();
    Set<String> declared = new HashSet<>();
    Set<String> uses = new HashSet<>();
    String previous = "";
    String dotted = "";
    int depth = 0;
    int at = 0;
    while (at < code.length()) {
      int start = at++;
      char first = code.charAt(start);
      if (Character.isJavaIdentifierStart(first)) {
        while (at < code.length() && Character.isJavaIdentifierPart(code.charAt(at))) {
          at++;
        }
        String word = code.substring(start, at);
        if (DECLARING.contains(previous)) {
          (depth == 0 ? types : declared).add(word);
        }
        dotted = previous.equals(".") ? dotted + "." + word : word;
        uses.add(word);
        uses.add(dotted);
        previous = word;
      } else if (!Character.isWhitespace(first)) {
        depth += first == '{' ? 1 : first == '}' ? -1 : 0;
        previous = String.valueOf(first);
      }
    }
    uses.removeAll(declared);
    uses.removeAll(types);
    return new ScannedSource(file, types, uses);
  }
}
