package tally.engine.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What each override and fix was first applied to. It depends on earlier runs, so it is kept apart
 * from results.json.
 */
public record CorrectionHistory(List<Entry> entries) {
  /**
   * One override or fix.
   *
   * @param key a digest of the correction itself, so that one that is edited counts as new
   * @param work a digest of the student's code
   * @param measured null when the correction does not rest on it
   * @param doubt what has changed since, as a sentence for the TA; null when nothing has
   */
  public record Entry(
      String student,
      String key,
      String work,
      @Nullable BigDecimal maxScore,
      @Nullable BigDecimal measured,
      @Nullable String doubt) {
    public Entry doubting(@Nullable String sentence) {
      return new Entry(student, key, work, maxScore, measured, sentence);
    }
  }

  public List<String> doubts() {
    return entries.stream().map(Entry::doubt).filter(Objects::nonNull).distinct().toList();
  }
}
