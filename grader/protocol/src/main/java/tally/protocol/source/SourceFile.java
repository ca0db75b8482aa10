package tally.protocol.source;

import java.util.List;

/**
 * A Java file with what the compiler's parser found in it.
 *
 * @param packageName empty for the default package
 * @param types the simple names of its top-level types
 * @param imports as written, without {@code static}: {@code a.b.Point} or {@code a.b.*}
 * @param mentions every identifier that it uses, sorted
 */
public record SourceFile(
    TextFile file,
    String packageName,
    List<String> types,
    List<String> imports,
    List<String> mentions) {
  public String qualified(String type) {
    return packageName.isEmpty() ? type : packageName + "." + type;
  }

  /** The same file after an edit that leaves its declarations alone. */
  public SourceFile withText(String text) {
    return new SourceFile(new TextFile(file.path(), text), packageName, types, imports, mentions);
  }
}
