package tally.engine.cost;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.inputs.Assumption;
import tally.engine.cost.inputs.MethodInputs;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.Signature;
import tally.engine.pool.GraderFault;
import tally.engine.pool.WorkerPool;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/**
 * What {@code --method} and {@code --assume} say.
 *
 * @param method null for the public ones
 */
public record ChosenMethods(@Nullable String method, List<Assumption> assumptions) {
  /** Throws if a solution has no such method, or no method has a parameter that was named. */
  public List<MethodInputs> in(List<LoneSolution> solutions, boolean isGraded, WorkerPool pool)
      throws GraderFault {
    List<MethodInputs> all = new ArrayList<>();
    for (LoneSolution solution : solutions) {
      List<Signature> methods =
          method == null ? solution.mainMethods() : solution.methodsNamed(method);
      if (methods.isEmpty()) {
        MethodSurvey.requireCompiles(solution, pool);
        throw new UsageException(noMethod(solution));
      }
      methods.forEach(it -> all.add(new MethodInputs(solution, it, assumptions, isGraded)));
    }
    List<String> names = all.stream().flatMap(it -> it.names().stream()).distinct().toList();
    for (Assumption said : assumptions) {
      if (!names.contains(said.parameter())) {
        throw new UsageException(
            "--assume names %s, which is no parameter.%s"
                .formatted(said.parameter(), offer(said.parameter(), names)));
      }
    }
    return all;
  }

  private String noMethod(LoneSolution solution) {
    if (method == null) {
      return solution.path()
          + " has no method to measure. Tally takes one whose parameters are its input, and not main.";
    }
    List<String> names = solution.allMethods().stream().map(Signature::name).distinct().toList();
    return solution.path() + " has no method named " + method + "." + offer(method, names);
  }

  private static String offer(String typed, List<String> names) {
    return Spelling.closest(typed, names)
        .map(name -> " Did you mean " + name + "?")
        .orElse(names.isEmpty() ? "" : " Choose from: " + String.join(", ", names) + ".");
  }
}
