package tally.engine.store;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ScoreMath;
import tally.protocol.source.Location;

/**
 * One row of a TA's overrides. With no score, adjustment or excuse it is a comment.
 *
 * @param exercise an exercise's id, a mark's name, {@link #TOTAL} or {@link #SETTLED}
 * @param score takes the place of the points so far
 * @param adjust signed points, which are added after any score
 * @param item the name of the rubric's item that gives {@code adjust}
 * @param place the student's line that it is about
 * @param source as much of the end of its file's path as tells that file from the others given
 */
public record Correction(
    String student,
    String exercise,
    @Nullable BigDecimal score,
    String reason,
    @Nullable BigDecimal adjust,
    boolean excused,
    @Nullable String item,
    @Nullable Location place,
    @Nullable String source) {
  public static final String TOTAL = "total";

  /**
   * The subject of a row that says a person has dealt with the note that is its reason. Nothing
   * else can be called this, since names are trimmed. The file has the bare word.
   */
  public static final String SETTLED = " settled";

  public Correction {
    score = score == null ? null : ScoreMath.tidy(score);
    adjust = adjust == null ? null : ScoreMath.tidy(adjust);
  }

  /** A comment, which the {@code with} methods make into more. */
  public static Correction of(String student, String exercise, String reason) {
    return new Correction(student, exercise, null, reason, null, false, null, null, null);
  }

  public boolean changesTheGrade() {
    return setsTheScore() || adjust != null || item != null;
  }

  /** A student may have one such row for each exercise, mark and total. */
  public boolean setsTheScore() {
    return score != null || excused;
  }

  public boolean settles() {
    return exercise.equals(SETTLED);
  }

  /** The same row, with its student and exercise by their exact ids. */
  public Correction about(String studentId, String exerciseId) {
    return new Correction(
        studentId, exerciseId, score, reason, adjust, excused, item, place, source);
  }

  public Correction withScore(@Nullable BigDecimal points) {
    return new Correction(student, exercise, points, reason, adjust, excused, item, place, source);
  }

  public Correction withExcuse(boolean given) {
    return new Correction(student, exercise, score, reason, adjust, given, item, place, source);
  }

  public Correction withReason(String text) {
    return new Correction(student, exercise, score, text, adjust, excused, item, place, source);
  }

  public Correction withAdjust(@Nullable BigDecimal points) {
    return new Correction(student, exercise, score, reason, points, excused, item, place, source);
  }

  public Correction withItem(@Nullable String name) {
    return new Correction(student, exercise, score, reason, adjust, excused, name, place, source);
  }

  public Correction withPlace(@Nullable Location line) {
    return new Correction(student, exercise, score, reason, adjust, excused, item, line, source);
  }

  public Correction withSource(@Nullable String file) {
    return new Correction(student, exercise, score, reason, adjust, excused, item, place, file);
  }
}
