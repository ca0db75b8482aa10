package tally.engine.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import tally.engine.model.result.CheckKind;
import tally.engine.model.result.CheckResult;
import tally.engine.model.result.CheckStatus;
import tally.engine.model.result.ExerciseResult;
import tally.engine.model.result.ExerciseStatus;
import tally.engine.model.result.ExerciseSummary;
import tally.engine.model.result.GrowthTarget;
import tally.engine.model.result.LineSteps;
import tally.engine.model.result.Measurement;
import tally.engine.model.result.Profile;
import tally.engine.model.result.Recurrence;
import tally.engine.model.result.Recursion;
import tally.engine.model.result.ScoreOverride;
import tally.engine.model.result.SubmissionResult;
import tally.engine.model.result.TreeLevel;
import tally.engine.model.result.Visibility;
import tally.engine.model.source.Location;
import tally.engine.model.source.Problem;
import tally.engine.model.source.TextFile;

/** A result with every field filled in. */
final class Samples {
  static final BigDecimal FIVE = new BigDecimal("5.0");
  static final List<ExerciseSummary> EXERCISES =
      List.of(new ExerciseSummary("x", "X", new BigDecimal("1E+1"), 1));

  private Samples() {}

  static SavedResult saved(String id) {
    Location line = new Location("X.java", 3);
    Recurrence recurrence = new Recurrence(1, null, 1, 0, "T(n) = T(n - 1) + Θ(n)");
    Recursion recursion =
        new Recursion(
            "f", 8, recurrence, "Θ(n^2)", List.of(line), List.of(new TreeLevel(1, 8L, 9)));
    CheckResult check =
        new CheckResult(
            "grows",
            CheckKind.COST,
            CheckStatus.PARTIAL,
            new BigDecimal("0.00000001"),
            FIVE,
            "bell \007, lone \ud800",
            List.of(new Measurement("steps", "\"odd\"", 8, 34_200_000_000L, 5)),
            Visibility.AFTER_DUE_DATE,
            line,
            "printed\n",
            List.of("String.intern"),
            new Profile(
                new GrowthTarget("steps", 1.585, 0, "n^1.585"),
                recursion,
                null,
                List.of(new LineSteps(line, 7, null))));
    ExerciseResult exercise =
        new ExerciseResult(
            "x",
            ExerciseStatus.WRONG_SIGNATURE,
            FIVE,
            BigDecimal.TEN,
            null,
            List.of(check),
            recurrence,
            List.of(new Problem(null, "f is missing")),
            new ScoreOverride(BigDecimal.ZERO, "why"),
            List.of(new TextFile("a/X.java", "class X { /* secret */ }")));
    return new SavedResult(
        SavedResult.FORMAT_VERSION,
        Map.of("x", "key"),
        new SubmissionResult(
            id, null, true, FIVE, BigDecimal.TEN, List.of("note"), List.of(), List.of(exercise)));
  }
}
