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
  static List<ScannedSource> all(List<TextFile> files) {
    return files.stream().map(ScannedSource::of).toList();
  }

  private static ScannedSource of(TextFile file) {

    Set<String> types = new HashSet<>();
    Set<String> declared = new HashSet<>();
    Set<String> uses = new HashSet<>();
    String previous = "";
    String dotted = "";
    int depth = 0;
    for (String token : CodeLexer.tokens(file.text())) {
      if (Character.isJavaIdentifierStart(token.charAt(0))) {
        if (CodeLexer.TYPE_KEYWORDS.contains(previous)) {
          (depth == 0 ? types : declared).add(token);
        }
        dotted = previous.equals(".") ? dotted + "." + token : token;
        uses.add(token);
        uses.add(dotted);
      }
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      previous = token;
    }
    uses.removeAll(declared);
    uses.removeAll(types);
    return new ScannedSource(file, types, uses);
  }
}
