package tally.engine.pool;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import tally.engine.pool.process.JavaCommand;
import tally.engine.pool.process.Tuning;
import tally.engine.pool.process.WorkerLauncher;
import tally.engine.pool.process.WorkerOptions;
import tally.protocol.exercise.CaseFiles;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Aim;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.source.Selection;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** Warm workers, started when first needed. Thread-safe; a call waits for a free worker. */
public final class WorkerPool implements AutoCloseable {
  private final WorkerLauncher launcher;
  private final CpuTimeLimits timeLimits;
  private final Consumer<String> log;
  private final Semaphore freeSlots;
  private final Deque<WorkerProcess> idle = new ArrayDeque<>();
  private final List<WorkerProcess> all = new ArrayList<>();
  private final Thread onExit = new Thread(this::shutDown, "tally-exit");
  private volatile CaseFiles caseFiles = CaseFiles.NONE;
  private boolean expired;
  private boolean closed;

  /** Faults are explained to {@code log}. */
  public WorkerPool(WorkerOptions options, Consumer<String> log) {
    this(options, JavaCommand.current(options.heapMegabytes()), CpuTimeLimits.STANDARD, log);
  }

  WorkerPool(
      WorkerOptions options, JavaCommand java, CpuTimeLimits timeLimits, Consumer<String> log) {
    this.launcher = new WorkerLauncher(options, java);
    this.timeLimits = timeLimits;
    this.log = log;
    this.freeSlots = new Semaphore(options.jobs());
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Starts workers in the background, until there are this many. */
  public synchronized void warmUp(int workers) {
    while (all.size() < workers && !expired && !closed) {
      idle.addLast(start(Tuning.SHORT_RUNS));
    }
  }

  /** Names where the cases that workers ask for come from. */
  public void serve(CaseFiles files) {
    caseFiles = files;
  }

  /** Ends all work after this long. Jobs then keep the checks that they have finished. */
  public void expireAfter(Duration time) {
    if (time.isNegative() || time.isZero()) {
      expire();
    } else {
      CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::expire);
    }
  }

  /** Compiles an exercise's checks and records its reference. */
  public PreparedExercise prepare(Exercise exercise, long seed) throws GraderFault {
    try (WorkerLease lease = new WorkerLease(this, Tuning.SHORT_RUNS)) {
      return new PrepareJob(exercise, seed, timeLimits).run(lease);
    }
  }

  public JobTranscript grade(PreparedExercise exercise, Selection selection) {
    try (WorkerLease lease = new WorkerLease(this, Tuning.of(exercise))) {
      return new GradeJob(exercise, selection, timeLimits, Aim.GRADE).run(lease);
    }
  }

  /** Finds the orders of a method that belongs to no exercise. */
  public Survey survey(SurveyJob job) throws GraderFault {
    try (WorkerLease lease = new WorkerLease(this, Tuning.SHORT_RUNS)) {
      WorkerProcess worker = lease.take();
      worker.begin(new Request.Measure(job));
      Reply reply = HangDetector.await(worker, timeLimits.prepare(), timeLimits.check());
      if (!(reply instanceof Reply.Measured measured)) {
        throw new GraderFault("A worker answered out of turn.", reply.getClass().getName());
      }
      if (!measured.retire()) {
        lease.release();
      }
      return measured.survey();
    } catch (Hang hang) {
      return new Survey(List.of(), hang.blame("").message(), null);
    }
  }

  /** Runs the cheapest checks first. Once one costs points, the others' outcomes mean nothing. */
  public JobTranscript runUntilFailure(PreparedExercise exercise, Selection selection) {
    try (WorkerLease lease = new WorkerLease(this, Tuning.of(exercise))) {
      return new GradeJob(exercise, selection, timeLimits, Aim.FIRST_FAILURE).run(lease);
    }
  }

  /** Runs these checks alone. One that passes has counted the inputs that it forgave. */
  public JobTranscript countCatches(
      PreparedExercise exercise, Selection selection, Set<String> checkIds) {
    try (WorkerLease lease = new WorkerLease(this, Tuning.of(exercise))) {
      return new GradeJob(exercise, selection, timeLimits, Aim.COUNT_CATCHES)
          .only(checkIds)
          .run(lease);
    }
  }

  /** The sandbox and user that workers had; empty when none was started. */
  public Optional<String> confinement() {
    return launcher.describe();
  }

  @Override
  public void close() {
    shutDown();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and does no more than we just did.
    }
  }

  CaseFiles caseFiles() {
    return caseFiles;
  }

  void addJobs(int more) {
    freeSlots.release(more);
  }

  void enter() {
    freeSlots.acquireUninterruptibly();
  }

  void leave() {
    freeSlots.release();
  }

  /**
   * An idle worker, or a new one. One for long runs takes the place of an idle one, and then serves
   * short jobs too, so that a course with both kinds does not keep starting workers.
   */
  synchronized WorkerProcess borrow(boolean fresh, Tuning tuning) throws GraderFault {
    if (isExpired()) {
      throw new GraderFault("The time allowed for grading ran out.", "");
    }
    all.removeIf(worker -> !worker.isAlive());
    idle.removeIf(worker -> !worker.isAlive());
    if (fresh || idle.isEmpty()) {
      return start(tuning);
    }
    for (WorkerProcess worker : idle) {
      if (worker.tuning() == tuning) {
        idle.remove(worker);
        return worker;
      }
    }
    if (tuning == Tuning.SHORT_RUNS) {
      return idle.removeFirst();
    }
    idle.removeLast().kill();
    return start(tuning);
  }

  synchronized void giveBack(WorkerProcess worker) {
    idle.addFirst(worker);
  }

  /** Whether the deadline has passed. A closed pool cancels its jobs, so none is misreported. */
  synchronized boolean isExpired() {
    if (closed) {
      throw new CancellationException("Grading was stopped");
    }
    return expired;
  }

  void report(String exerciseId, GraderFault fault) {
    log.accept((exerciseId + ": " + fault.getMessage() + "\n" + fault.detail()).strip());
  }

  private WorkerProcess start(Tuning tuning) {
    WorkerProcess worker = WorkerProcess.start(launcher, tuning);
    all.add(worker);
    return worker;
  }

  private synchronized void expire() {
    expired = true;
    all.forEach(WorkerProcess::kill);
  }

  private synchronized void shutDown() {
    closed = true;
    all.forEach(WorkerProcess::kill);
    launcher.cleanUp();
  }
}
