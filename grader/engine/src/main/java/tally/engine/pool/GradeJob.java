package tally.engine.pool;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Aim;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** Sees one student's work on one exercise through, on as many workers as that takes. */
final class GradeJob {
  private static final String COMPILING = "(compiling)";
  private static final String BETWEEN_CHECKS = "(between checks)";

  private final PreparedExercise exercise;
  private final Selection selection;
  private final CpuTimeLimits timeLimits;
  private final Aim aim;
  private final Map<String, Outcome> outcomes = new HashMap<>();
  private final Set<String> hungOnce = new HashSet<>();
  private @Nullable Build build;
  private String place = COMPILING;
  private boolean knownToHang;
  private boolean faulted;

  GradeJob(PreparedExercise exercise, Selection selection, CpuTimeLimits timeLimits, Aim aim) {
    this.aim = aim;
    this.exercise = exercise;
    this.selection = selection;
    this.timeLimits = timeLimits;
  }

  /** Skips all other checks. */
  GradeJob only(Set<String> checkIds) {
    planned()
        .filter(id -> !checkIds.contains(id))
        .forEach(id -> outcomes.put(id, Outcome.unearned(id, CheckStatus.SKIPPED, null)));
    return this;
  }

  JobTranscript run(WorkerLease lease) {
    while (build == null || (build.status() == ExerciseStatus.GRADED && !unfinished().isEmpty())) {
      try {
        attempt(lease);
      } catch (Hang hang) {
        retryOrFail(hang);
      } catch (GraderFault fault) {
        if (lease.isExpired()) {
          return cutShort();
        }
        if (faulted && place.equals(COMPILING) && hungOnce.contains(COMPILING)) {
          // Code that hangs the compiler may fill its memory instead, once it is given longer.
          blameTheCodeForTheCompiler();
        } else if (faulted) {
          lease.report(exercise.id(), fault);
          String message = String.valueOf(fault.getMessage());
          return new JobTranscript(failed(ExerciseStatus.GRADER_ERROR, message), List.of(), false);
        }
        faulted = true;
      }
    }
    return new JobTranscript(build, inPlanOrder(), true);
  }

  private void attempt(WorkerLease lease) throws GraderFault, Hang {
    WorkerProcess worker = lease.take();
    int before = outcomes.size();
    worker.load(exercise);
    worker.begin(new Request.Grade(exercise.key(), selection, toSkip(), aim));
    place = COMPILING;
    while (true) {
      Reply reply = await(worker);
      if (reply instanceof Reply.Built built) {
        build = built.build();
        place = BETWEEN_CHECKS;
      } else if (reply instanceof Reply.Started started) {
        place = started.checkId();
      } else if (reply instanceof Reply.Finished finished) {
        outcomes.putIfAbsent(finished.outcome().checkId(), finished.outcome());
        place = BETWEEN_CHECKS;
      } else if (reply instanceof Reply.NeedsFile file) {
        lease.supply(exercise.id(), file);
      } else if (reply instanceof Reply.Done done) {
        conclude(lease, done.retire(), outcomes.size() > before);
        return;
      }
    }
  }

  /**
   * The checks that a new worker leaves out. Where unfinished tests build on others, those that
   * passed run again to make the state that the old worker took with it. Their first outcome
   * stands.
   */
  private List<String> toSkip() {
    Set<String> open =
        exercise.plan().stream()
            .filter(
                check -> !outcomes.containsKey(check.id()) && !check.unit().equals(check.method()))
            .map(PlannedCheck::unit)
            .collect(Collectors.toSet());
    return exercise.plan().stream()
        .filter(
            check -> {
              Outcome outcome = outcomes.get(check.id());
              return outcome != null
                  && !(outcome.status() == CheckStatus.PASSED && open.contains(check.unit()));
            })
        .map(PlannedCheck::id)
        .toList();
  }

  private Reply await(WorkerProcess worker) throws GraderFault, Hang {
    CpuTimeLimits usual = knownToHang ? timeLimits.impatient() : timeLimits;
    CpuTimeLimits limits = hungOnce.contains(place) ? timeLimits.doubled() : usual;
    return place.equals(COMPILING)
        ? HangDetector.await(worker, limits.compile(), HangDetector.UNLIMITED)
        : HangDetector.await(worker, limits.forCheck(exercise, place), limits.stall());
  }

  private void conclude(WorkerLease lease, boolean retire, boolean advanced) throws GraderFault {
    boolean whole =
        build != null && (build.status() != ExerciseStatus.GRADED || unfinished().isEmpty());
    if (!whole && !(retire && advanced)) {
      throw new GraderFault("A worker left checks without a result.", unfinished().toString());
    }
    if (!retire) {
      lease.release();
    }
  }

  private void blameTheCodeForTheCompiler() {
    build =
        failed(
            ExerciseStatus.COMPILE_ERROR,
            "The compiler hung on this code and was stopped. Deeply nested generic calls,"
                + " lambdas or types can do that: split them into simpler statements.");
    outcomes.clear();
  }

  /**
   * Decides whether to retry. One hang may be the machine's fault, so the first is retried on a new
   * worker.
   */
  private void retryOrFail(Hang hang) {
    boolean inCheck = unfinished().contains(place);
    if (!(inCheck && knownToHang) && hungOnce.add(place)) {
      return;
    }
    knownToHang = true;
    if (place.equals(COMPILING)) {
      blameTheCodeForTheCompiler();
      return;
    }
    // Outside any check it is set-up that hangs, which every remaining check would meet.
    for (String id : inCheck ? List.of(place) : unfinished()) {
      outcomes.put(id, hang.blame(id));
    }
  }

  private JobTranscript cutShort() {
    String reason = "Not run: the time allowed for grading ran out.";
    for (String id : unfinished()) {
      outcomes.put(id, Outcome.unearned(id, CheckStatus.SKIPPED, reason));
    }
    Build reached = build == null ? new Build(ExerciseStatus.GRADED, List.of(), roots()) : build;
    Problem late =
        Problem.of(null, "The time allowed for grading ran out. Checks that finished count.");
    List<Problem> problems = Stream.concat(reached.problems().stream(), Stream.of(late)).toList();
    return new JobTranscript(
        new Build(reached.status(), problems, reached.paths()), inPlanOrder(), false);
  }

  private Build failed(ExerciseStatus status, String message) {
    return new Build(status, List.of(Problem.of(null, message)), roots());
  }

  private List<String> roots() {
    return selection.roots().stream().map(root -> root.file().path()).toList();
  }

  private List<String> unfinished() {
    if (aim == Aim.FIRST_FAILURE
        && exercise.plan().stream().anyMatch(it -> it.costsPoints(outcomes.get(it.id())))) {
      return List.of();
    }
    return planned().filter(id -> !outcomes.containsKey(id)).toList();
  }

  private List<Outcome> inPlanOrder() {
    return planned().filter(outcomes::containsKey).map(outcomes::get).toList();
  }

  private Stream<String> planned() {
    return exercise.plan().stream().map(PlannedCheck::id);
  }
}
