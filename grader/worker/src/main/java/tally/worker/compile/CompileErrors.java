package tally.worker.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.JavaRelease;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;

/**
 * Puts the compiler's errors as a student needs them: the file, the line, its text and a caret.
 *
 * @param inChecks errors in checks are for the instructor, who can add a library
 */
record CompileErrors(int release, boolean inChecks) {
  private static final int MOST_ERRORS = 8;
  private static final int LONGEST_TEXT = 600;
  private static final int LONGEST_QUOTE_SIDE = 100;

  List<Problem> of(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    // One mistake may be reported at several places of its line.
    Map<String, Problem> distinct = new LinkedHashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : diagnostics) {
      if (error.getKind() == Diagnostic.Kind.ERROR) {
        Problem problem = problem(error);
        distinct.putIfAbsent(problem.location() + error.getMessage(Locale.ROOT), problem);
      }
    }
    List<Problem> problems = List.copyOf(distinct.values());
    if (problems.size() > MOST_ERRORS) {
      Problem rest = Problem.of(null, "There are more errors. Mend these first.");
      return Stream.concat(problems.stream().limit(MOST_ERRORS), Stream.of(rest)).toList();
    }
    return problems;
  }

  private Problem problem(Diagnostic<? extends JavaFileObject> diagnostic) {
    String message =
        cut(
            diagnostic
                .getMessage(Locale.ROOT)
                .replaceAll("\\bjava\\.(lang|util|math)\\.(?=[A-Z])", "")
                .replace("\r", ""));
    if (!(diagnostic.getSource() instanceof MemoryFile file)
        || file.getKind() != JavaFileObject.Kind.SOURCE) {
      return Problem.of(null, message);
    }
    int line = (int) Math.max(0, diagnostic.getLineNumber());
    String text = file.text().text();
    String code = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    int at = (int) Math.min(diagnostic.getPosition(), text.length());
    int column = at - 1 - Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1));
    String shown = line == 0 || code.isBlank() ? message : message + quoted(code, column);
    Location location = new Location(file.getName(), line);
    String older = tooOldJava(diagnostic, code.strip());
    return older == null
        ? Problem.of(location, shown + advice(diagnostic))
        : new Problem(
            location, shown + "\n  This needs a newer Java than " + older, Problem.Kind.NEWER_JAVA);
  }

  /** The line, or its part around the column if it is long, with a caret below. */
  private static String quoted(String line, int column) {
    String code = line.replace('\t', ' ');
    int at = Math.max(0, Math.min(column, code.length()));
    int from = at - LONGEST_QUOTE_SIDE;
    int to = at + LONGEST_QUOTE_SIDE;
    String before =
        from > 0 && !code.substring(0, from).isBlank()
            ? "..." + code.substring(from, at)
            : code.substring(0, at).stripLeading();
    String after = to < code.length() ? code.substring(at, to) + "..." : code.substring(at);
    return "\n    "
        + (before + after).stripTrailing()
        + "\n    "
        + " ".repeat(before.codePointCount(0, before.length()))
        + "^";
  }

  /** Which Java is too old for the line, in words; null when that is not the trouble. */
  private @Nullable String tooOldJava(Diagnostic<?> diagnostic, String line) {
    String code = diagnostic.getCode();
    int compiledAs = Math.min(release, JavaRelease.RUNNING);
    int since = NewerJava.since(diagnostic.getMessage(Locale.ROOT), line);
    boolean refusedAsNew = code.contains("preview") || code.contains("feature.not.supported");
    if (since > release || (refusedAsNew && release == compiledAs)) {
      return "the grader's, which is Java " + release + ".";
    } else if (since > compiledAs || refusedAsNew) {
      return "this computer's, which is Java %s. Work is graded with Java %s."
          .formatted(compiledAs, release);
    }
    return null;
  }

  private String advice(Diagnostic<?> diagnostic) {
    if (!diagnostic.getCode().endsWith("doesnt.exist")) {
      return "";
    }
    return inChecks
        ? "\n  If that is a library, put its jar in the course's lib/ folder."
        : "\n  Only the JDK and the files that you hand in can be used.";
  }

  private static String cut(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }
}
