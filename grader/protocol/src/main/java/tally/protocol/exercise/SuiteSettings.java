package tally.protocol.exercise;

/**
 * The switches in {@code exercise.json} for tests that were written for another runner. Each can
 * change a result, so each is off unless the exercise asks for it.
 *
 * @param assertions whether {@code assert} statements run in solutions
 * @param gradingAnnotations whether other graders' annotations give points, names and visibility
 * @param runDisabledTests whether tests marked {@code @Disabled} or {@code @Ignore} run
 * @param starterMayScore whether {@code verify} accepts a starter that passes some checks
 */
public record SuiteSettings(
    boolean assertions,
    boolean gradingAnnotations,
    boolean runDisabledTests,
    boolean starterMayScore) {
  public static final SuiteSettings NONE = new SuiteSettings(false, false, false, false);
}
