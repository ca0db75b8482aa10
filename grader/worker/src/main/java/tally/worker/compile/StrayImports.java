package tally.worker.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * Takes out imports that do not compile. One that is left over from a library on the student's own
 * machine compiled there, and is no fault while nothing uses it.
 */
public final class StrayImports {
  private static final Pattern LONE_IMPORT =
      Pattern.compile("\\s*import\\s+[\\w.*\\s]+;\\s*(//.*)?");

  private final List<Problem> errors;
  private final List<Problem> removed = new ArrayList<>();

  public StrayImports(List<Problem> errors) {
    this.errors = errors;
  }

  /** The files without those imports, and with their line numbers kept. */
  public List<SourceFile> without(List<SourceFile> files) {
    return files.stream().map(this::without).toList();
  }

  /** A note on each import that was taken out so far. */
  public List<Problem> removed() {
    return List.copyOf(removed);
  }

  private SourceFile without(SourceFile source) {
    TextFile file = source.file();
    String[] lines = file.text().split("\n", -1);
    for (Problem error : errors) {
      Location at = error.location();
      if (at == null
          || !at.file().equals(file.fileName())
          || at.line() < 1
          || at.line() > lines.length) {
        continue;
      }
      String line = lines[at.line() - 1];
      // Another file may have the same name, but then the error quotes another line.
      if (LONE_IMPORT.matcher(line).matches()
          && error
              .message()
              .contains(line.substring(0, line.indexOf(';')).replace('\t', ' ').strip())) {
        lines[at.line() - 1] = "";
        removed.add(
            Problem.of(
                at, "This import was ignored: the grader does not have it, and nothing uses it."));
      }
    }
    return source.withText(String.join("\n", lines));
  }
}
