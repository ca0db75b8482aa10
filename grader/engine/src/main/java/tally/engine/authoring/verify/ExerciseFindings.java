package tally.engine.authoring.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.authoring.verify.AuthorSolution.Role;
import tally.engine.model.CheckResult;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;

/**
 * What {@code verify} found for one exercise.
 *
 * @param notes what its author should know, though it is no fault
 * @param errors why it could not be graded, at the first seed where it could not
 */
public record ExerciseFindings(
    String id, List<SolutionResult> trials, List<String> notes, List<String> errors) {
  private static final int MOST_CHECKS_SHOWN = 6;

  static ExerciseFindings joined(List<ExerciseFindings> parts) {
    return new ExerciseFindings(
        parts.get(0).id,
        parts.stream().flatMap(part -> part.trials.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.errors.stream()).limit(1).toList());
  }

  public boolean passed() {
    return errors.isEmpty() && trials.stream().allMatch(trial -> trial.differences().isEmpty());
  }

  /** What was graded, such as "reference, starter, 4 solutions". */
  public String summary() {
    List<AuthorSolution> candidates =
        trials.stream().map(SolutionResult::candidate).distinct().toList();
    List<String> parts = new ArrayList<>();
    candidates.stream()
        .filter(it -> it.role() != Role.SOLUTION)
        .forEach(it -> parts.add(it.name()));
    int solutions = candidates.size() - parts.size();
    if (solutions > 0) {
      parts.add(Wording.count(solutions, "solution", "solutions"));
    }
    return String.join(", ", parts);
  }

  /** Each wrong verdict with its seeds and the messages of the first of them, and then notes. */
  public String details() {
    StringBuilder out = new StringBuilder();
    errors.forEach(error -> out.append(error).append('\n'));
    Map<String, List<SolutionResult>> byComplaint = new LinkedHashMap<>();
    for (SolutionResult trial : trials) {
      if (!trial.differences().isEmpty()) {
        String complaint = trial.candidate().name() + " " + String.join("; ", trial.differences());
        byComplaint.computeIfAbsent(complaint, key -> new ArrayList<>()).add(trial);
      }
    }
    byComplaint.forEach(
        (complaint, failed) -> {
          String seeds =
              failed.stream().map(trial -> "" + trial.seed()).collect(Collectors.joining(", "));
          out.append(complaint + (failed.size() == 1 ? " (seed " : " (seeds ") + seeds + ")\n");
          out.append(evidence(failed.get(0)).indent(2));
        });
    notes.forEach(note -> out.append("note: " + note + "\n"));
    List<SolutionResult> starters =
        trials.stream()
            .filter(it -> it.candidate().role() == Role.STARTER && it.differences().isEmpty())
            .toList();
    starters.stream()
        .flatMap(trial -> trial.result().checks().stream())
        .filter(check -> check.score().signum() > 0)
        .map(CheckResult::name)
        .distinct()
        .forEach(name -> out.append("note: the starter earns points on \"" + name + "\"\n"));
    starters.stream()
        .filter(trial -> trial.result().status() != ExerciseStatus.GRADED)
        .findFirst()
        .ifPresent(
            trial -> {
              out.append(
                  "note: the starter has status " + SolutionResult.word(trial.result().status()));
              out.append('\n').append(evidence(trial).indent(2));
            });
    return out.toString();
  }

  static String check(CheckStatus status, String name, @Nullable String message) {
    String heading = status.name().toLowerCase(Locale.ROOT) + ": " + name + "\n";
    return message == null ? heading : heading + message.indent(2);
  }

  private static String evidence(SolutionResult trial) {
    StringBuilder out = new StringBuilder();
    if (trial.result().message() != null) {
      out.append(trial.result().message()).append('\n');
    }
    if (trial.result().status() != ExerciseStatus.GRADED) {
      return out.toString();
    }
    // What is wrong with a starter is the checks that it passes.
    boolean starter = trial.candidate().role() == Role.STARTER;
    List<CheckResult> checks =
        trial.result().checks().stream()
            .filter(it -> starter ? it.score().signum() > 0 : it.status() != CheckStatus.PASSED)
            .toList();
    for (CheckResult check : checks.subList(0, Math.min(checks.size(), MOST_CHECKS_SHOWN))) {
      out.append(check(check.status(), check.name(), check.message()));
    }
    if (checks.size() > MOST_CHECKS_SHOWN) {
      out.append("and " + (checks.size() - MOST_CHECKS_SHOWN) + " more; --solution shows all\n");
    }
    if (trial.scoredTooMuch() && !checks.isEmpty()) {
      trial.result().checks().stream()
          .filter(it -> it.status() == CheckStatus.PASSED)
          .limit(MOST_CHECKS_SHOWN)
          .forEach(it -> out.append(check(it.status(), it.name(), null)));
    }
    if (starter && !ScoreFormat.isFull(trial.result())) {
      out.append(
          "If a stub may pass these by luck, add \"starterMayScore\": true to exercise.json.\n");
    }
    return checks.isEmpty() ? out + "It passed every check.\n" : out.toString();
  }
}
