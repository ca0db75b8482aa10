package tally.worker.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;

/** Puts the compiler's errors as a student needs them: the file, the line and its text. */
final class CompileErrors {
  private static final int MOST_ERRORS = 8;
  private static final int LONGEST_TEXT = 600;

  /** Something that came with a later Java, and how it looks on a line that fails to compile. */
  private record Feature(int since, Pattern sign) {}

  private static final List<Feature> FEATURES =
      List.of(
          feature(
              21,
              "\\b(instanceof|case)\\s+[A-Z][\\w.]*\\s*[(]|\\bcase\\s+[A-Z][\\w.<>]*\\s+\\w+\\s*(when\\b|->|:)"),
          feature(
              21,
              "symbol:\\s+method"
                  + " (getFirst|getLast|removeFirst|removeLast|addFirst|addLast|reversed)[(][^\\n"
                  + "]*\\n"
                  + "[^\\n"
                  + "]*\\b(List|ArrayList)<"),
          feature(
              21,
              "symbol:\\s+method (clamp|ceilDiv|ceilMod|divideExact)[(][^\\n]*\\n[^\\n]*Math\\b"),
          feature(22, "'_' (is a keyword|used as an identifier)"),
          feature(25, "import\\s+module\\s|symbol:\\s+variable IO\\b|\\n\\s*void main[(][)]"));

  private CompileErrors() {}

  static List<Problem> of(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        Problem problem = problem(diagnostic);
        if (!problems.contains(problem)) {
          problems.add(problem);
        }
      }
    }
    if (problems.isEmpty()) {
      return List.of(
          new Problem(
              null,
              "The compiler ran out of memory or stack. Split up any very long or deeply nested"
                  + " expression."));
    }
    if (problems.size() > MOST_ERRORS) {
      Problem rest = new Problem(null, "There are more errors. Mend these first.");
      return Stream.concat(problems.stream().limit(MOST_ERRORS), Stream.of(rest)).toList();
    }
    return problems;
  }

  private static Problem problem(Diagnostic<? extends JavaFileObject> diagnostic) {
    String message =
        cut(
            diagnostic
                .getMessage(Locale.ROOT)
                .replaceAll("\\bjava\\.(lang|util|math)\\.(?=[A-Z])", "")
                .replace("\r", ""));
    if (!(diagnostic.getSource() instanceof MemoryFile file)
        || file.getKind() != JavaFileObject.Kind.SOURCE) {
      return new Problem(null, message);
    }
    int line = (int) Math.max(0, diagnostic.getLineNumber());
    String code =
        file.text().text().lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
    String shown = line == 0 || code.isEmpty() ? message : message + "\n    " + cut(code);
    return new Problem(
        new Location(file.getName(), line), shown + advice(diagnostic.getCode(), shown));
  }

  private static String advice(String code, String shown) {
    int running = Runtime.version().feature();
    boolean newer =
        code.contains("preview")
            || code.contains("feature.not.supported")
            || FEATURES.stream()
                .anyMatch(
                    feature -> feature.since() > running && feature.sign().matcher(shown).find());
    if (newer) {
      return "\n  This needs a newer Java than the grader's, which is Java " + running + ".";
    }
    return code.endsWith("doesnt.exist")
        ? "\n  Only the JDK and the files that you hand in can be used."
        : "";
  }

  private static String cut(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  private static Feature feature(int since, String sign) {
    return new Feature(since, Pattern.compile(sign));
  }
}
