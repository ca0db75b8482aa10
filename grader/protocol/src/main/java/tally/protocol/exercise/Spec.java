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
 * @param program null unless solutions are programs
 */
public record Spec(
    String title,
    @Nullable BigDecimal points,
    List<String> classes,
    List<String> probes,
    Rules rules,
    Limits limits,
    SuiteSettings settings,
    @Nullable Program program) {
  public Spec withClasses(List<String> handedIn) {
    return new Spec(title, points, handedIn, probes, rules, limits, settings, program);
  }

  /** The spec for checks that all declare their own points. */
  public Spec withoutPoints() {
    return new Spec(title, null, classes, probes, rules, limits, settings, program);
  }

  public Spec withLimits(Limits other) {
    return new Spec(title, points, classes, probes, rules, other, settings, program);
  }

  public Spec withProgram(@Nullable Program other) {
    return new Spec(title, points, classes, probes, rules, limits, settings, other);
  }

  /** The classes to hand in whose names are fixed, as that of a program's main class is not. */
  public List<String> namedClasses() {
    return classes.stream()
        .filter(name -> program == null || !name.equals(program.mainClass()))
        .toList();
  }
}
