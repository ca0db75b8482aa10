package tally.protocol.exercise;

import java.util.Map;

/**
 * The switches in {@code exercise.json} for tests that were written for another runner. Each can
 * change a result, so each is off unless the exercise asks for it.
 *
 * @param assertions whether {@code assert} statements run in solutions
 * @param gradingAnnotations whether other graders' annotations give points, names and visibility
 * @param runDisabledTests whether tests marked {@code @Disabled} or {@code @Ignore} run
 * @param starterMayScore whether {@code verify} accepts a starter that passes some checks
 * @param tags JUnit's expression for the tags of the tests that run; empty for all
 * @param systemProperties set while the tests run
 */
public record SuiteSettings(
    boolean assertions,
    boolean gradingAnnotations,
    boolean runDisabledTests,
    boolean starterMayScore,
    String tags,
    Map<String, String> systemProperties) {
  public static final SuiteSettings NONE =
      new SuiteSettings(false, false, false, false, "", Map.of());
}
