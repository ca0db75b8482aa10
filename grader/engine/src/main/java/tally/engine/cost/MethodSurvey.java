package tally.engine.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.inputs.CheckSource;
import tally.engine.cost.inputs.InputPlan;
import tally.engine.cost.inputs.MethodInputs;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.model.MethodCost;
import tally.engine.pool.GraderFault;
import tally.engine.pool.WorkerPool;
import tally.engine.report.summary.Wording;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.outcome.Complexity;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;
import tally.protocol.util.Amounts;
import tally.protocol.util.UsageException;

/**
 * One method, measured by a worker on the widest inputs that it takes.
 *
 * @param plan those inputs; null if there are none
 */
public record MethodSurvey(MethodCost cost, @Nullable InputPlan plan) {
  private static final int LONGEST_FAULT_LINES = 3;
  private static final int LONGEST_LINE = 240;

  public static MethodSurvey of(MethodInputs inputs, WorkerPool pool, long seed)
      throws GraderFault {
    Optional<String> obstacle = inputs.obstacle();
    if (obstacle.isPresent()) {
      requireCompiles(inputs.solution(), pool);
      return of(inputs, null, null, List.of(obstacle.get()));
    }
    List<InputPlan> plans = new ArrayList<>(List.of(inputs.first()));
    Survey survey = run(inputs.solution(), plans, false, pool, seed);
    if (survey.found() == null && survey.objection() != null) {
      plans.addAll(inputs.narrower());
      inputs.lastResort().ifPresent(plans::add);
      survey = run(inputs.solution(), plans, true, pool, seed);
    }
    Survey.Found found = survey.found();
    if (found == null) {
      String note = "It failed on every input that Tally tried." + shown(survey.objection());
      return of(inputs, plans.get(0), null, List.of(note + advice(inputs)));
    }
    InputPlan plan = plans.get(found.candidate()).keeping(found.variants());
    if (looksConstant(found, plan) && survey.objection() != null) {
      String note = "It failed on some inputs, and returned at once from the others.";
      return of(inputs, plan, null, List.of(note + shown(survey.objection()) + advice(inputs)));
    }
    return of(inputs, plan, found, notes(inputs, plan, found, survey.objection()));
  }

  /** Throws with the compiler's errors, if it has any. */
  static void requireCompiles(LoneSolution solution, WorkerPool pool) throws GraderFault {
    run(solution, List.of(), false, pool, 0);
  }

  private static MethodSurvey of(
      MethodInputs inputs,
      @Nullable InputPlan plan,
      Survey.@Nullable Found found,
      List<String> notes) {
    LoneSolution solution = inputs.solution();
    MethodCost cost =
        new MethodCost(
            solution.path(),
            inputs.method().name(),
            inputs.method().header(),
            found,
            plan == null ? List.of() : plan.assumptions(),
            notes,
            solution.files().map(file -> file.source().file()).toList());
    return new MethodSurvey(cost, found == null ? null : plan);
  }

  private static Survey run(
      LoneSolution solution, List<InputPlan> plans, boolean isLastTry, WorkerPool pool, long seed)
      throws GraderFault {
    List<SurveyJob.Candidate> candidates = new ArrayList<>();
    for (InputPlan plan : plans) {
      CheckSource source = new CheckSource(solution, plan);
      String name = "TallyInputs" + candidates.size();
      candidates.add(
          new SurveyJob.Candidate(
              new TextFile(name + ".java", source.forSurvey(name)),
              source.variants(),
              plan.largestSize(),
              plan.isMoreLenientThan(plans.get(0))));
    }
    Survey survey = pool.survey(new SurveyJob(solution.sources(), candidates, isLastTry, seed));
    if (!survey.problems().isEmpty()) {
      throw new UsageException(
          survey.problems().stream()
              .map(Problem::toString)
              .collect(Collectors.joining("\n", solution.path() + " does not compile:\n", "")));
    }
    return survey;
  }

  private static boolean looksConstant(Survey.Found found, InputPlan plan) {
    Complexity order = found.time().worst().order();
    return order != null && order.text().equals("1") && !plan.growsByValue();
  }

  private static String advice(MethodInputs inputs) {
    return inputs.advice().isEmpty() ? "" : "\nSay what it takes, as with " + inputs.advice() + ".";
  }

  private static List<String> notes(
      MethodInputs inputs, InputPlan plan, Survey.Found found, @Nullable String objection) {
    String advice = advice(inputs);
    List<String> notes = new ArrayList<>();
    if (found.candidate() > 0) {
      List<String> needed = new ArrayList<>(plan.assumptions());
      needed.remove(0);
      needed.removeAll(inputs.first().keeping(found.variants()).assumptions());
      notes.add(
          "Tally had to assume that %s, because the method failed on other inputs:%s"
              .formatted(String.join(", and that ", needed), shown(objection)));
    }
    if (found.top() < plan.largestSize()) {
      notes.add(
          "It was measured only up to n = %s, as it fails on larger inputs:%s"
              .formatted(Amounts.exact(found.top()), shown(found.fault())));
    } else if (!found.leftOut().isEmpty()) {
      notes.add(
          "It failed on %s (%s), and the orders leave those runs out:%s%s"
              .formatted(
                  Wording.count(found.leftOut().size(), "kind of input", "kinds of input"),
                  Wording.some(found.leftOut().stream().map(it -> '"' + it + '"').toList(), 2),
                  shown(found.fault()),
                  advice));
    }
    if (found.time().worst().order() == null) {
      notes.add(
          "The counts do not settle on one order of time. Inputs that it is not meant for can do that."
              + advice);
    } else if (looksConstant(found, plan)) {
      notes.add(
          "If it should take longer on larger inputs, it may be turning these away." + advice);
    }
    if (!found.unpriced().isEmpty()) {
      notes.add(
          "Tally has no price for "
              + String.join(", ", found.unpriced())
              + ", so the order may be too low.");
    }
    return notes;
  }

  /** The first lines of a fault, indented on lines of their own. */
  private static String shown(@Nullable String fault) {
    return fault == null
        ? ""
        : fault
            .lines()
            .filter(line -> line.length() <= LONGEST_LINE)
            .limit(LONGEST_FAULT_LINES)
            .map(line -> "\n  " + line.strip())
            .collect(Collectors.joining());
  }
}
