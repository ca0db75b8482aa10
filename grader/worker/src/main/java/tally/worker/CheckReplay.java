package tally.worker;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Build;
import tally.protocol.job.Classes;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.ReplayJob;
import tally.protocol.outcome.CheckKind;
import tally.protocol.wire.Wire;
import tally.worker.check.InputLog;
import tally.worker.debug.BreakpointGate;
import tally.worker.debug.SourceNames;
import tally.worker.link.LinkedSolution;

/**
 * Runs one check twice, just as it is graded. The first run finds the input to blame, and the
 * second lets breakpoints fire on that input alone. No input is written out, so its size and type
 * do not matter.
 */
public final class CheckReplay implements JobRunner.Listener, JobRunner.Rewriter {
  private final ReplayJob job;
  private @Nullable SourceNames names;
  private int shown = InputLog.NONE;
  private int blamed = InputLog.ALL;
  private boolean running;
  private String printed = "";

  private CheckReplay(ReplayJob job) {
    this.job = job;
  }

  /** Replays an encoded {@link ReplayJob}, and prints what the solution printed. */
  public static void run(byte[] encoded, Path folder) {
    CheckReplay replay = new CheckReplay(Wire.decode(encoded, ReplayJob.class));
    InputStream in = System.in;
    PrintStream out = System.out;
    PrintStream err = System.err;
    try {
      JobRunner runner = new JobRunner(folder, replay);
      runner.readCasesFrom(
          (exercise, path) -> Objects.requireNonNull(replay.job.caseFiles().get(path)));
      replay.runOn(runner);
      replay.shown = replay.blamed;
      replay.runOn(runner);
    } finally {
      System.setIn(in);
      System.setOut(out);
      System.setErr(err);
    }
    out.print(replay.printed);
  }

  @Override
  public LinkedSolution linked(LinkedSolution linked) {
    Set<String> taken = new HashSet<>(linked.checks().byName().keySet());
    taken.addAll(job.exercise().givenClasses().byName().keySet());
    names = new SourceNames(linked.solution(), job.selection(), taken);
    names = shown == InputLog.NONE ? names.disguised() : names;
    return new LinkedSolution(
        names.apply(linked.solution()),
        names.apply(linked.checks()),
        linked.problems(),
        linked.runnable());
  }

  @Override
  public Classes metered(Classes program) {
    return BreakpointGate.insert(Objects.requireNonNull(names).apply(program));
  }

  @Override
  public void built(Build build) {}

  @Override
  public void started(String checkId) {
    if (checkId.equals(job.check().id()) && !running) {
      running = true;
      InputLog.show(shown);
    }
  }

  @Override
  public void finished(Outcome outcome) {
    if (outcome.checkId().equals(job.check().id())) {
      if (InputLog.lastFailed() != InputLog.NONE) {
        blamed = InputLog.lastFailed();
      } else if (job.check().kind() == CheckKind.COST && InputLog.costliest() != InputLog.NONE) {
        blamed = InputLog.costliest();
      }
      printed = outcome.output();
      running = false;
      InputLog.show(InputLog.NONE);
    }
  }

  /** Earlier checks of the same unit run too, since they share static state with this one. */
  private void runOn(JobRunner runner) {
    List<PlannedCheck> plan = job.exercise().plan();
    int last = plan.indexOf(job.check());
    Set<String> skipped = new HashSet<>();
    for (int i = 0; i < plan.size(); i++) {
      if (i > last || !plan.get(i).unit().equals(job.check().unit())) {
        skipped.add(plan.get(i).id());
      }
    }
    runner.grade(job.exercise(), job.selection(), skipped, this);
  }
}
