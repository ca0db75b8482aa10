package tally.engine.export.platform;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ScoreFormat;

/**
 * Moodle VPL's tagged lines. A fault of the grader gives no grade line, so that no zero is
 * proposed.
 */
record Vpl(Map<String, String> environment) implements ResultWriter {

  @Override
  public String result(SubmissionResult result) {
    String feedback = block(Feedback.report(result));
    return ScoreFormat.isPending(result)
        ? feedback
        : feedback + "Grade :=>> " + grade(result) + "\n";
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    return block(Feedback.lines(Feedback.failure(message)));
  }

  /** The prefix makes a line preformatted, and keeps it from being read as a tag. */
  private static String block(List<String> lines) {
    StringBuilder out = new StringBuilder("<|--\n");
    lines.forEach(line -> out.append('>').append(line).append('\n'));
    return out.append("--|>\n").toString();
  }

  private String grade(SubmissionResult result) {
    BigDecimal lowest = number("VPL_GRADEMIN", BigDecimal.ZERO);
    BigDecimal highest = number("VPL_GRADEMAX", result.maxScore());
    BigDecimal share =
        result.maxScore().signum() == 0
            ? BigDecimal.ZERO
            : result.score().divide(result.maxScore(), MathContext.DECIMAL64).min(BigDecimal.ONE);
    BigDecimal grade = lowest.add(highest.subtract(lowest).multiply(share));
    return ScoreFormat.rounded(grade, highest).max(lowest).stripTrailingZeros().toPlainString();
  }

  private BigDecimal number(String variable, BigDecimal otherwise) {
    try {
      return new BigDecimal(environment.getOrDefault(variable, "").strip().replace(',', '.'));
    } catch (NumberFormatException absentOrGarbled) {
      return otherwise;
    }
  }
}
