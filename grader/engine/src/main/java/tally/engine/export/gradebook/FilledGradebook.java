package tally.engine.export.gradebook;

import java.util.List;
import java.util.Map;
import tally.engine.text.Printable;

/**
 * A filled gradebook, and what the instructor should know before importing it.
 *
 * @param findings a line for each person concerned, by kind
 */
public record FilledGradebook(byte[] bytes, String headline, Map<Finding, List<String>> findings) {
  /** Why someone is listed. */
  public enum Finding {
    GRADER_ERROR("Left out, because the grader failed; grade these again or override them"),
    AMBIGUOUS("Ambiguous, so left out"),
    UNMATCHED("Unmatched submissions, left out"),
    HELD("Left as they are"),
    NO_SUBMISSION("In the export with no grade to give, left out"),
    REPLACED("Grades that this replaces"),
    DOUBTFUL("Filled in, but worth a look");

    private final String heading;

    Finding(String heading) {
      this.heading = heading;
    }
  }

  /** The lines of one kind. */
  public List<String> of(Finding finding) {
    return findings.getOrDefault(finding, List.of());
  }

  /** The headline and every finding, for a terminal. */
  public String summary() {
    StringBuilder text = new StringBuilder(Printable.line(headline)).append('\n');
    for (Finding finding : Finding.values()) {
      if (!of(finding).isEmpty()) {
        text.append("\n%s (%s):\n".formatted(finding.heading, of(finding).size()));
        of(finding).forEach(line -> text.append("  ").append(Printable.line(line)).append('\n'));
      }
    }
    return text.toString();
  }
}
