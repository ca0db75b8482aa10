package tally.engine.javasource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.JavaCompiler;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;

/** Finds what Java files declare and use. Thread-safe, and never throws on bad Java. */
public final class SourceParser {
  /** A compiler context keeps its trees, so this bounds the memory that one holds. */
  private static final int BATCH_CHARACTERS = 1 << 19;

  private static final int DEEPEST = 5_000;

  /** Digests of the texts that crashed or hung the parser, so that none does so twice. */
  private static final Set<String> DEFEATS = ConcurrentHashMap.newKeySet();

  /** A parsed file, the names of its methods, and whether it has a syntax error. */
  public record Parsed(SourceFile source, List<String> methods, boolean broken) {}

  private SourceParser() {}

  /** Parses one file. For several, {@link #parseAll} is much faster. */
  public static SourceFile parse(TextFile file) {
    return parseAll(List.of(file)).get(0);
  }

  /** Parses files, and returns them in the same order. */
  public static List<SourceFile> parseAll(List<TextFile> files) {
    return examine(files).stream().map(Parsed::source).toList();
  }

  /** As {@link #parseAll}, and tells which files have syntax errors. */
  public static List<Parsed> examine(List<TextFile> files) {
    List<List<String>> batches =
        batches(
            files.stream()
                .map(TextFile::text)
                .distinct()
                .filter(SourceParser::isWorthParsing)
                .toList());
    Map<String, Syntax> syntaxByText = new HashMap<>();
    batches.parallelStream().map(SourceParser::parseBatch).toList().forEach(syntaxByText::putAll);
    List<Parsed> parsed = new ArrayList<>();
    for (TextFile file : files) {
      Syntax syntax = syntaxByText.getOrDefault(file.text(), Syntax.UNPARSABLE);
      parsed.add(new Parsed(syntax.in(file), syntax.methods(), syntax.broken()));
    }
    return parsed;
  }

  /**
   * The parser looks ahead to the end of each parenthesis, so deep nesting takes quadratic time.
   */
  private static boolean isWorthParsing(String text) {
    return (text.length() <= DEEPEST || CodeLexer.depth(text) <= DEEPEST)
        && (DEFEATS.isEmpty() || !DEFEATS.contains(new Digest().add(text).hex()));
  }

  private static List<List<String>> batches(List<String> texts) {
    List<List<String>> batches = new ArrayList<>();
    int characters = BATCH_CHARACTERS;
    for (String text : texts) {
      if (characters >= BATCH_CHARACTERS) {
        batches.add(new ArrayList<>());
        characters = 0;
      }
      batches.get(batches.size() - 1).add(text);
      characters += text.length();
    }
    return batches;
  }

  private static Map<String, Syntax> parseBatch(List<String> texts) {
    JavaCompiler compiler = TextCompiler.find();
    Map<String, Syntax> parsed = new HashMap<>();
    int next = 0;
    while (next < texts.size()) {
      List<String> rest = texts.subList(next, texts.size());
      for (Syntax syntax : new ParserThread(compiler, rest, ParserThread.PATIENCE_SECONDS).run()) {
        if (syntax.equals(Syntax.UNPARSABLE)) {
          DEFEATS.add(new Digest().add(texts.get(next)).hex());
        }
        parsed.put(texts.get(next++), syntax);
      }
    }
    return parsed;
  }
}
