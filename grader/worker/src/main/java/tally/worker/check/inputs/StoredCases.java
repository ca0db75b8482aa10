package tally.worker.check.inputs;

import java.util.List;
import tally.api.Call;
import tally.protocol.exercise.Program;
import tally.worker.check.Budgets;
import tally.worker.check.CheckContext;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.runtime.meter.Budget;

/**
 * Runs a program on cases of its exercise's {@code data/}.
 *
 * @param excuse the steps after which a slow solution is let off; 0 when it is not
 */
record StoredCases(CheckContext context, Call<String, String> call, long excuse) {
  void run(String path) {
    InputRunner<String, String> runner = new InputRunner<>(context, call);
    ProgramCall program = runner.program();
    if (program == null) {
      throw new IllegalArgumentException("forData takes a call that was made by Call.ofMain()");
    }
    Budgets budgets = context.budgets();
    Budget budget = budgets.excusing(excuse, budgets.storedCase(program.settings().caseSteps()));
    List<String> names = named(path, program.settings().cases());
    context.apart(
        () -> {
          for (String name : names) {
            String key = Program.CASE_KEY + name;
            String input = program.open(name);
            InputRunner.Attempt attempt = runner.attempt(input, key, Trial.Purpose.EXAMPLE, budget);
            context.spend(attempt.counts());
            RunFault fault = attempt.fault();
            if (fault != null && fault.isExhaustion() && budgets.excuses(excuse)) {
              return;
            } else if (fault != null) {
              throw context.fail(program.explain(input, fault, key, key + Program.INPUT));
            }
          }
        });
  }

  private static List<String> named(String path, List<String> cases) {
    String folder = path.isEmpty() || path.endsWith("/") ? path : path + "/";
    List<String> names =
        cases.contains(path)
            ? List.of(path)
            : cases.stream().filter(name -> name.startsWith(folder)).toList();
    if (names.isEmpty()) {
      throw new IllegalArgumentException(
          "data/ has no case or folder \""
              + path
              + "\". Name one as in \"sample/1\" or \"secret\".");
    }
    return names;
  }
}
