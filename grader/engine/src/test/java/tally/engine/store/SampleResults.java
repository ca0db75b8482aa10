package tally.engine.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Origin;
import tally.engine.model.ScoreOverride;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.outcome.TreeLevel;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/** A result with every field filled in. */
final class SampleResults {
  static final BigDecimal FIVE = new BigDecimal("5.0");
  static final List<ExerciseSummary> EXERCISES =
      List.of(new ExerciseSummary("x", "X", new BigDecimal("1E+1"), 1));

  private SampleResults() {}

  static SavedResult saved(String id) {
    Location line = new Location("X.java", 3);
    Recurrence recurrence = new Recurrence(1, null, 1, 0, "T(n) = T(n - 1) + Θ(n)", null);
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
                List.of(new LineSteps(line, 7, null)),
                null,
                null),
            List.of(),
            null,
            false);
    ExerciseResult exercise =
        new ExerciseResult(
            "x",
            ExerciseStatus.WRONG_SIGNATURE,
            FIVE,
            BigDecimal.TEN,
            null,
            List.of(check),
            recurrence,
            List.of(Problem.of(null, "f is missing")),
            new ScoreOverride(BigDecimal.ZERO, "why"),
            List.of(new TextFile("a/X.java", "class X { /* secret */ }")),
            null);
    return new SavedResult(
        SavedResult.FORMAT_VERSION,
        Map.of("x", "key"),
        new SubmissionResult(
            id,
            null,
            true,
            FIVE,
            BigDecimal.TEN,
            List.of("note"),
            List.of(),
            List.of(exercise),
            null),
        new Origin(
            Origin.Site.BLACKBOARD,
            "2026-03-02T21:15",
            null,
            List.of("ben"),
            null,
            List.of(),
            List.of(new Origin.Arrival("attempt-1/", null))));
  }
}
