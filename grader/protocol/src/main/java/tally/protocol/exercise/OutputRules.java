package tally.protocol.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a program's output is compared with the right one. Both are split into tokens at white space.
 * With a tolerance, numbers are compared as numbers, and being within either one is enough.
 *
 * @param exactSpacing whether the white space must be the same too
 * @param validatorArguments what the exercise's validator is given after its three paths
 */
public record OutputRules(
    boolean ignoreCase,
    boolean exactSpacing,
    @Nullable Double absoluteTolerance,
    @Nullable Double relativeTolerance,
    List<String> validatorArguments) {
  public static final OutputRules TOKENS = new OutputRules(false, false, null, null, List.of());

  public boolean hasTolerance() {
    return absoluteTolerance != null || relativeTolerance != null;
  }

  public OutputRules withTolerance(double error) {
    return new OutputRules(ignoreCase, exactSpacing, error, error, validatorArguments);
  }
}
