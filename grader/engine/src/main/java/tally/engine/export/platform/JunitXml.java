package tally.engine.export.platform;

import java.util.List;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.StudentView;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.text.Printable;

/** JUnit's XML as GitLab and Jenkins read it. It has no score field, so points go in the text. */
final class JunitXml implements ResultWriter {
  private static final String START = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n";
  private static final String END = "</testsuites>\n";

  /** A char takes up to eight bytes here, and GitLab reads 30 MB. */
  private final TextBudget allowance = new TextBudget(1_500_000);

  private final StringBuilder out = new StringBuilder(START);

  @Override
  public String result(SubmissionResult result) {
    SubmissionResult view = StudentView.of(result);
    for (ExerciseResult exercise : view.exercises()) {
      List<ReportedTest> cases = ReportedTest.of(exercise);
      suite(exercise.id(), cases, Feedback.summary(exercise));
    }
    return out.append(END).toString();
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    suite("tally", List.of(ReportedTest.fault(Feedback.failure(message))), Feedback.NOT_YOUR_FAULT);
    return out.append(END).toString();
  }

  private void suite(String name, List<ReportedTest> cases, String summary) {
    out.append("  <testsuite");
    attribute("name", name);
    attribute("tests", cases.size());
    attribute("failures", count(cases, ReportedTest.Verdict.FAILED));
    attribute("errors", count(cases, ReportedTest.Verdict.GRADER_ERROR));
    out.append(" skipped=\"0\" time=\"0\">\n");
    cases.forEach(this::test);
    out.append("    <system-out>").append(escaped(summary)).append("</system-out>\n");
    out.append("  </testsuite>\n");
  }

  private void test(ReportedTest test) {
    out.append("    <testcase");
    // Jenkins splits the class name at its last dot.
    attribute("classname", "tally." + test.exercise().replace('.', '_'));
    attribute("name", test.name());
    out.append(" time=\"0\">\n");
    boolean fault = test.verdict() == ReportedTest.Verdict.GRADER_ERROR;
    String points =
        fault ? "Not graded." : ScoreFormat.outOf(test.score(), test.maxScore()) + " points.";
    if (!test.passed()) {
      String element = fault ? "error" : "failure";
      String message = allowance.take(test.message());
      // Jenkins shows the attribute, and GitLab the content.
      out.append("      <").append(element);
      attribute("message", message.lines().findFirst().orElse(points));
      out.append('>').append(escaped(message + "\n" + points));
      out.append("</").append(element).append(">\n");
    }
    String output = (points + "\n" + allowance.take(test.output())).strip();
    out.append("      <system-out>").append(escaped(output)).append("</system-out>\n");
    out.append("    </testcase>\n");
  }

  private static long count(List<ReportedTest> cases, ReportedTest.Verdict verdict) {
    return cases.stream().filter(test -> test.verdict() == verdict).count();
  }

  private void attribute(String name, Object value) {
    out.append(' ').append(name).append("=\"").append(escaped(value.toString())).append('"');
  }

  /** ASCII only, so that a pipe's encoding cannot spoil it. */
  private static String escaped(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : Printable.text(text).codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.append(c < 0x80 ? Character.toString(c) : "&#" + c + ";");
      }
    }
    return escaped.toString();
  }
}
