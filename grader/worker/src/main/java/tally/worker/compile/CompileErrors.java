package tally.worker.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import tally.protocol.job.JavaRelease;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;

/** Puts the compiler's errors as a student needs them: the file, the line and its text. */
final class CompileErrors {
  private static final int MOST_ERRORS = 8;
  private static final int LONGEST_TEXT = 600;

  private final int release;
  private final boolean inChecks;

  /** Errors in checks are for the instructor, who can add a library. */
  CompileErrors(int release, boolean inChecks) {
    this.release = release;
    this.inChecks = inChecks;
  }

  List<Problem> of(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        Problem problem = problem(diagnostic);
        if (!problems.contains(problem)) {
          problems.add(problem);
        }
      }
    }
    if (problems.size() > MOST_ERRORS) {
      Problem rest = new Problem(null, "There are more errors. Mend these first.");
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
      return new Problem(null, message);
    }
    int line = (int) Math.max(0, diagnostic.getLineNumber());
    String code =
        file.text().text().lines().skip(Math.max(0, line - 1)).findFirst().orElse("").strip();
    String shown = line == 0 || code.isEmpty() ? message : message + "\n    " + cut(code);
    return new Problem(new Location(file.getName(), line), shown + advice(diagnostic, code));
  }

  private String advice(Diagnostic<?> diagnostic, String line) {
    String code = diagnostic.getCode();
    int compiledAs = Math.min(release, JavaRelease.RUNNING);
    int since = NewerJava.since(diagnostic.getMessage(Locale.ROOT), line);
    boolean refusedAsNew = code.contains("preview") || code.contains("feature.not.supported");
    if (since > release || (refusedAsNew && release == compiledAs)) {
      return "\n  " + JavaRelease.NEEDS_NEWER + "the grader's, which is Java " + release + ".";
    } else if (since > compiledAs || refusedAsNew) {
      return "\n  "
          + JavaRelease.NEEDS_NEWER
          + "this computer's, which is Java "
          + compiledAs
          + ". Work is graded with Java "
          + release
          + ".";
    } else if (!code.endsWith("doesnt.exist")) {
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
