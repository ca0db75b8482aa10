package tally.engine.report;

import java.util.Set;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;

/** The reports for a console. Lines end in a line feed, the last one too. */
public final class TerminalReport {
  private TerminalReport() {}

  /** What one student may see of a result. */
  public static String student(SubmissionResult result, ConsoleStyle style) {
    return student(result, Set.of(), style);
  }

  /** The same, with only the score of each exercise in {@code brief}. */
  public static String student(SubmissionResult result, Set<String> brief, ConsoleStyle style) {
    return new StudentText(style).render(StudentView.of(result), brief);
  }

  /** One result with its hidden checks, for the author of the exercise. */
  public static String whole(SubmissionResult result, ConsoleStyle style) {
    return new StudentText(style).render(result, Set.of());
  }

  /** The class at a glance, for the staff. */
  public static String table(Results results, ConsoleStyle style) {
    return new ClassText(results, style).render();
  }
}
