package tally.engine.authoring.mutants;

import tally.protocol.source.Location;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/** One small fault: the characters of a file from {@code start} up to {@code end}, replaced. */
record Mutant(SourceFile file, int start, int end, String replacement) {
  /** The solution with this fault in it. */
  Selection in(Selection solution) {
    SourceFile mutated =
        file.withText(text().substring(0, start) + replacement + text().substring(end));
    return new Selection(
        solution.roots().stream().map(it -> it.equals(file) ? mutated : it).toList(),
        solution.support().stream().map(it -> it.equals(file) ? mutated : it).toList(),
        false,
        solution.notes(),
        solution.attention());
  }

  Location location() {
    long line = 1 + text().chars().limit(start).filter(c -> c == '\n').count();
    return new Location(file.file().fileName(), (int) line);
  }

  /** The line on which the fault starts, as the author wrote it. */
  String line() {
    return text().substring(lineStart(), lineEnd(start)).strip();
  }

  /** That line with the fault in it. */
  String changedLine() {
    String changed =
        text().substring(lineStart(), start) + replacement + text().substring(end, lineEnd(end));
    return changed.strip().replaceAll("\\s*\n\\s*", " ");
  }

  private int lineStart() {
    return text().lastIndexOf('\n', start - 1) + 1;
  }

  private int lineEnd(int from) {
    int found = text().indexOf('\n', from);
    return found < 0 ? text().length() : found;
  }

  private String text() {
    return file.file().text();
  }
}
