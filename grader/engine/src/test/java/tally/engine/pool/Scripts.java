package tally.engine.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tally.engine.pool.process.JavaCommand;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Rules;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.job.JavaRelease;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Selection;

/** Runs scripts on {@link ScriptedWorker}s. */
final class Scripts {
  private Scripts() {}

  static WorkerPool pool(
      Sandbox sandbox, String user, CpuTimeLimits timeLimits, Consumer<String> log) {
    JavaCommand real = JavaCommand.current(64);
    JavaCommand scripted =
        new JavaCommand(
            real.home(), real.classPath(), null, null, ScriptedWorker.class.getName(), 64);
    return new WorkerPool(new WorkerOptions(1, sandbox, user, 512), scripted, timeLimits, log);
  }

  static JobTranscript run(WorkerPool pool, String... script) {
    return run(pool, Recording.EMPTY, script);
  }

  static JobTranscript run(WorkerPool pool, Recording reference, String... script) {
    List<PlannedCheck> plan = new ArrayList<>();
    for (int i = 1; i < script.length; i++) {
      String id = Integer.toString(i);
      plan.add(new PlannedCheck(id, id, id, id, CheckKind.COST, Visibility.VISIBLE, null));
    }
    Rules rules = Rules.NONE;
    Spec spec =
        new Spec(
            "X",
            null,
            List.of(),
            List.of(),
            rules,
            Limits.of(null, null, null),
            SuiteSettings.NONE,
            null);
    PreparedExercise exercise =
        new PreparedExercise(
            "key",
            "x",
            1,
            JavaRelease.HERE,
            spec,
            null,
            null,
            null,
            null,
            null,
            plan,
            Map.of("other", reference),
            List.of(),
            List.of(),
            List.of());
    return pool.grade(
        exercise, new Selection(List.of(), List.of(), false, List.of(script), List.of()));
  }

  static List<String> messages(JobTranscript transcript) {
    return transcript.outcomes().stream().map(Outcome::message).toList();
  }
}
