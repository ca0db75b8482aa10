package tally.engine.scoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ScoreMath;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * Scores work on one exercise. Every result lists the whole plan, and has the same maximum.
 *
 * @param failedByReference places in the plan
 */
public record ExerciseJudge(
    String id, List<PlannedCheck> plan, Weights weights, List<Integer> failedByReference) {
  /** For an exercise whose checks are unknown, because a fault kept it from being prepared. */
  public static ExerciseJudge withoutPlan(String id, BigDecimal total) {
    return new ExerciseJudge(
        id, List.of(), new Weights(ScoreMath.tidy(total), List.of(), 0), List.of());
  }

  /**
   * The result when nothing was handed in.
   *
   * @param classes those that were due; none for a program, whose class may have any name
   * @param causes what may explain that, such as an archive that could not be read
   */
  public ExerciseResult missing(List<String> classes, List<String> causes) {
    String wanted =
        classes.isEmpty()
            ? "No source file has a main method for this exercise. Name its class or its folder after "
                + id
                + "."
            : "No source file declares the top-level class " + String.join(" or ", classes) + ".";
    String message =
        Stream.concat(Stream.of(wanted), causes.stream()).collect(Collectors.joining("\n"));
    return result(ExerciseStatus.MISSING, message, List.of(), List.of(), List.of());
  }

  public ExerciseResult judge(Selection selection, Build build, List<Outcome> outcomes) {
    String message =
        build.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    if (build.status() == ExerciseStatus.GRADER_ERROR) {
      message = "Not graded, through no fault of this work. " + message;
    }
    List<TextFile> sources =
        Stream.concat(
                selection.roots().stream(),
                selection.support().stream().filter(it -> build.paths().contains(it.file().path())))
            .map(SourceFile::file)
            .sorted(Comparator.comparing(TextFile::path))
            .toList();
    return result(
        build.status(),
        message.isEmpty() ? null : message,
        build.status() == ExerciseStatus.GRADED ? outcomes : List.of(),
        build.status() == ExerciseStatus.GRADER_ERROR ? List.of() : build.problems(),
        sources);
  }

  private ExerciseResult result(
      ExerciseStatus status,
      @Nullable String message,
      List<Outcome> outcomes,
      List<Problem> problems,
      List<TextFile> sources) {
    Map<String, Outcome> byId = new HashMap<>();
    outcomes.forEach(outcome -> byId.put(outcome.checkId(), outcome));
    List<CheckResult> checks = new ArrayList<>();
    for (int i = 0; i < plan.size(); i++) {
      Outcome outcome = byId.get(plan.get(i).id());
      checks.add(check(i, outcome != null ? outcome : notRun(plan.get(i)), status));
    }
    return new ExerciseResult(
        id,
        status,
        ScoreMath.sum(checks, CheckResult::score),
        weights.total(),
        message,
        List.copyOf(checks),
        ExerciseResult.recurrenceOf(checks),
        problems,
        null,
        sources,
        null);
  }

  private static Outcome notRun(PlannedCheck check) {
    return Outcome.unearned(check.id(), CheckStatus.SKIPPED, null);
  }

  private CheckResult check(int index, Outcome outcome, ExerciseStatus status) {
    PlannedCheck planned = plan.get(index);
    BigDecimal most = weights.points().get(index);
    BigDecimal score =
        switch (outcome.status()) {
          case PASSED -> most;
          case PARTIAL -> ScoreMath.tidy(weights.partial(index, outcome.credit()));
          case FAILED, SKIPPED -> ScoreMath.ZERO;
        };
    return new CheckResult(
        planned.name(),
        planned.kind(),
        outcome.status(),
        score,
        most,
        outcome.message(),
        outcome.measurements(),
        planned.visibility(),
        outcome.location(),
        outcome.output(),
        outcome.unpricedCalls(),
        outcome.profile(),
        outcome.doubts(),
        outcome.cause(),
        status == ExerciseStatus.GRADED
            && outcome.status() != CheckStatus.PASSED
            && failedByReference.contains(index));
  }
}
