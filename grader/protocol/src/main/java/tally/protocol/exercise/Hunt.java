package tally.protocol.exercise;

import java.util.List;

/**
 * Has an exercise's checks search for inputs that fail, in place of trying their own.
 *
 * @param steps what the search may spend on each use of inputs or of a ladder
 * @param leads none for the search; or else what it found, to be tried on the reference too
 */
public record Hunt(long steps, List<Lead> leads) {
  /**
   * A family of inputs that may show a fault.
   *
   * @param site tells one use of inputs or of a ladder from all others in the exercise
   * @param base the family whose maker it uses
   * @param recipe what that maker's draws follow
   */
  public record Lead(long site, String base, String recipe) {}
}
