package tally.protocol.exercise;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code exercise.json}, with defaults filled in.
 *
 * @param points null when the checks decide the total
 * @param classes the simple names of the top-level classes to hand in
 * @param probes methods of given types whose calls count as probes, such as {@code
 *     Point.distanceTo}
 */
public record Spec(
    String title,
    @Nullable BigDecimal points,
    List<String> classes,
    List<String> probes,
    Rules rules,
    Limits limits,
    SuiteSettings settings) {
  public Spec withClasses(List<String> handedIn) {
    return new Spec(title, points, handedIn, probes, rules, limits, settings);
  }

  /** The spec for checks that all declare their own points. */
  public Spec withoutPoints() {
    return new Spec(title, null, classes, probes, rules, limits, settings);
  }
}
