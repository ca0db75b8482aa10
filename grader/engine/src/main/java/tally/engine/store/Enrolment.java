package tally.engine.store;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.FixedFile;

/**
 * One person's place in an assignment, settled before any grading. It holds all that merging shards
 * needs, so that the roster and the dates are read only once.
 *
 * @param aliases other ids by which a TA may name the person: logins, numbers and addresses
 * @param workOf the id of the submission that counts; null when nothing was handed in
 * @param attention what needs a person. The student sees it too, so it names nobody else.
 */
public record Enrolment(
    String id,
    @Nullable String lmsId,
    @Nullable String name,
    @Nullable String group,
    List<String> aliases,
    @Nullable String workOf,
    Lateness lateness,
    List<FixedFile> fixes,
    List<String> attention) {

  /**
   * Whether work was late, and what that costs.
   *
   * @param late null when it is not known
   * @param percent the share of the score that is lost; null when the rule sets none
   * @param points the points that are lost; null when the rule sets none. Of the two, the smaller
   *     loss counts
   * @param reason the account for the student; may be empty
   */
  public record Lateness(
      @Nullable Boolean late,
      @Nullable BigDecimal percent,
      @Nullable BigDecimal points,
      String reason) {
    private static final int DECIMALS = 4;

    /** What the download says, at no cost. */
    public static Lateness marked(@Nullable Boolean late) {
      return new Lateness(late, null, null, "");
    }

    public boolean costs() {
      return percent != null || points != null;
    }

    /** The points that this score loses, which are never more than it has. */
    public BigDecimal penaltyOn(BigDecimal score) {
      BigDecimal lost = costs() ? score : BigDecimal.ZERO;
      if (percent != null) {
        lost =
            score
                .multiply(percent)
                .movePointLeft(2)
                .setScale(Math.max(DECIMALS, score.scale()), RoundingMode.DOWN);
      }
      return points == null ? lost : lost.min(points);
    }
  }

  /** A student of whom nothing is known but their submission. */
  public static Enrolment alone(String id, @Nullable String lmsId, @Nullable Boolean late) {
    return new Enrolment(
        id, lmsId, null, null, List.of(), id, Lateness.marked(late), List.of(), List.of());
  }

  public Enrolment with(Lateness judged, List<FixedFile> fixed, List<String> moreAttention) {
    List<String> all = Stream.concat(attention.stream(), moreAttention.stream()).toList();
    return new Enrolment(id, lmsId, name, group, aliases, workOf, judged, fixed, all);
  }
}
