package tally.protocol.job;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Problem;

/**
 * What a {@link SurveyJob} found.
 *
 * @param problems the solution's compile errors
 * @param objection how the method failed on the first candidate's inputs, if it did
 * @param found null if no candidate would do
 */
public record Survey(List<Problem> problems, @Nullable String objection, @Nullable Found found) {
  /**
   * The costs on one candidate's inputs.
   *
   * @param variants those of its variants that the method takes
   * @param smallest the least size from which the method took random inputs
   * @param top the largest size that it may take
   * @param leftOut the families on which it failed
   * @param fault the first of those failures, or the one that set the top
   * @param sample a small call of the family that takes longest, as Java; empty if none is short
   * @param lines of the largest run of that family
   * @param unpriced the JDK's methods that it calls whose cost is not known
   */
  public record Found(
      int candidate,
      List<SurveyJob.Variant> variants,
      int smallest,
      int top,
      Orders time,
      Orders memory,
      List<String> leftOut,
      @Nullable String fault,
      String sample,
      @Nullable Recursion recursion,
      List<LineSteps> lines,
      List<String> unpriced) {}

  /** One cost on the worst family, and on random inputs unless the method fails on those. */
  public record Orders(Curve worst, @Nullable Curve random) {}

  /**
   * One count on one family.
   *
   * @param order null when the counts do not decide it
   */
  public record Curve(
      String metric,
      String family,
      @Nullable Complexity order,
      @Nullable Complexity likeliest,
      List<Point> points) {
    public Point top() {
      return points.get(points.size() - 1);
    }
  }

  /** The mean count of the runs at one size. */
  public record Point(int n, long count) {}
}
