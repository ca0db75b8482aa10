package tally.engine.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.scoring.WeightsTest.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.GradingNote;
import tally.protocol.job.Build;
import tally.protocol.job.Catches;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;

class ExerciseJudgeTest {
  private static final List<PlannedCheck> PLAN =
      List.of(check("a", "a", 2), check("b", "b", 3), check("c", "c", 5));
  private static final ExerciseJudge JUDGE =
      new ExerciseJudge("x", PLAN, Weights.of("x", PLAN, null, null), List.of());
  private static final Selection WORK =
      new Selection(List.of(), List.of(), false, List.of(), List.of());
  private static final Cause BLAMED = Cause.of(Cause.Kind.GROWTH).withRecursion();
  private static final Build BUILT = new Build(ExerciseStatus.GRADED, List.of(), List.of());

  private static Outcome outcome(String id, CheckStatus status, double credit, Recurrence fit) {
    return outcome(id, status, credit, fit, null, "f");
  }

  private static Outcome outcome(
      String id, CheckStatus status, double credit, Recurrence fit, Cause cause, String family) {
    Profile profile =
        new Profile(
            null,
            new Recursion(family, 8, fit, null, List.of(), List.of()),
            null,
            List.of(),
            null,
            null);
    return new Outcome(
        id,
        status,
        credit,
        "Any words",
        null,
        List.of(),
        "",
        List.of(),
        profile,
        List.of(),
        cause,
        List.of(),
        Catches.NONE);
  }

  @Test
  void scoresInThePlansOrderWhateverOrderTheChecksRanIn() {
    ExerciseResult result =
        JUDGE.judge(
            WORK,
            BUILT,
            List.of(
                outcome("c", CheckStatus.PARTIAL, 0.3, null),
                outcome("b", CheckStatus.FAILED, 1, null),
                outcome("a", CheckStatus.PASSED, 1, null)));
    assertThat(result.checks()).extracting(CheckResult::score).hasToString("[2.0, 0.0, 1.5]");
    assertThat(result.score()).hasToString("3.5");
    assertThat(result.message()).isNull();
  }

  @Test
  void onlyPointsThatTheReferenceLosesTooAreCalledUnfair() {
    ExerciseJudge judge = new ExerciseJudge("x", PLAN, JUDGE.weights(), List.of(0, 1));
    List<Outcome> outcomes =
        List.of(
            outcome("a", CheckStatus.PASSED, 1, null), outcome("b", CheckStatus.FAILED, 0, null));

    assertThat(judge.judge(WORK, BUILT, outcomes).checks())
        .extracting(CheckResult::unfair)
        .containsExactly(false, true, false);
    assertThat(GradingNote.of(List.of(judge.missing(List.of("X"), List.of())))).isEmpty();
  }

  @Test
  void workThatNeverRanKeepsTheMaximumAndListsEveryCheckAsSkipped() {
    Problem problem = Problem.of(new Location("X.java", 3), "';' expected");
    Build broken = new Build(ExerciseStatus.COMPILE_ERROR, List.of(problem), List.of());
    ExerciseResult uncompiled = JUDGE.judge(WORK, broken, List.of());
    ExerciseResult missing = JUDGE.missing(List.of("X"), List.of("x.zip is damaged."));

    assertThat(uncompiled.message()).isEqualTo("X.java:3: ';' expected");
    assertThat(missing.message()).contains("class X", "x.zip is damaged.");
    for (ExerciseResult result : List.of(uncompiled, missing)) {
      assertThat(result.score() + " of " + result.maxScore()).isEqualTo("0.0 of 10.0");
      assertThat(result.checks()).hasSize(3).allMatch(it -> it.status() == CheckStatus.SKIPPED);
    }
  }

  @Test
  void theRecurrenceIsTheOneThatAFailureQuotes() {
    Recurrence chain = new Recurrence(1, null, 1, 0, "T(n) = T(n - 1) + Θ(n)", null);
    Recurrence uneven = new Recurrence(2, null, 1, 0, "T(n) = T(k) + T(n - k) + Θ(n)", null);
    List<Outcome> outcomes =
        List.of(
            outcome("a", CheckStatus.PASSED, 1, uneven),
            outcome("b", CheckStatus.FAILED, 0, chain, BLAMED, "f"),
            outcome("c", CheckStatus.PASSED, 1, null));

    assertThat(JUDGE.judge(WORK, BUILT, outcomes).recurrence()).isEqualTo(chain);
  }

  @Test
  void anEasierFamilysRecurrenceIsNotGivenWhenAFailureSaysThatNoneFits() {
    Recurrence uneven = new Recurrence(2, null, 1, 0, "T(n) = T(k) + T(n - k) + Θ(n)", null);
    Outcome noFit = outcome("a", CheckStatus.FAILED, 0, null, BLAMED, "sorted");
    Outcome wrong =
        outcome("a", CheckStatus.FAILED, 0, null, Cause.of(Cause.Kind.ANSWER), "sorted");
    Outcome passed = outcome("b", CheckStatus.PASSED, 1, uneven, null, "random");
    Outcome quoting = outcome("b", CheckStatus.FAILED, 0, uneven, BLAMED, "random");

    assertThat(JUDGE.judge(WORK, BUILT, List.of(noFit, passed)).recurrence()).isNull();
    assertThat(JUDGE.judge(WORK, BUILT, List.of(noFit, quoting)).recurrence()).isEqualTo(uneven);
    assertThat(JUDGE.judge(WORK, BUILT, List.of(wrong, passed)).recurrence()).isEqualTo(uneven);
  }

  @Test
  void theRecurrenceIsTheOneWhoseOwnWorkGrowsFastest() {
    Recurrence withLog = new Recurrence(2, 2, 1, 1, "n log n", null);
    List<Outcome> outcomes =
        List.of(
            outcome("a", CheckStatus.FAILED, 0, new Recurrence(3, 2, 1, 0, "n", null)),
            outcome("b", CheckStatus.PASSED, 1, withLog),
            outcome("c", CheckStatus.PASSED, 1, null));
    assertThat(JUDGE.judge(WORK, BUILT, outcomes).recurrence()).isEqualTo(withLog);
  }
}
