package tally.protocol.job;

/**
 * The Java releases that an exercise is tied to. They differ from the running one only in a kit or
 * bundle.
 *
 * @param grading the release that grades, whose language and library solutions may use
 * @param needed the oldest release that can run the checks
 */
public record JavaRelease(int grading, int needed) {
  public static final int OLDEST = 17;
  public static final int RUNNING = Runtime.version().feature();

  /** For an exercise that is prepared and graded on this JDK. */
  public static final JavaRelease HERE = new JavaRelease(RUNNING, RUNNING);
}
