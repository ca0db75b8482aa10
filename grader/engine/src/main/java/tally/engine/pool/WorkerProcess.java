package tally.engine.pool;

import java.io.IOException;
import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.process.ChildProcess;
import tally.engine.pool.process.Tuning;
import tally.engine.pool.process.WorkerLauncher;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** The parent's handle on one worker, which starts in the background. One job uses it at a time. */
final class WorkerProcess {
  private static final long START_SECONDS = 120;

  /** Loaded exercises take a few times their wire size of the worker's heap. */
  private static final long LOADED_BYTES = 8 << 20;

  private final CompletableFuture<ChildProcess> started = new CompletableFuture<>();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final Set<String> loaded = new HashSet<>();
  private final Tuning tuning;
  private long loadedBytes;
  private @Nullable ChildProcess childProcess;
  private volatile boolean gone;

  private WorkerProcess(Tuning tuning) {
    this.tuning = tuning;
  }

  static WorkerProcess start(WorkerLauncher launcher, Tuning tuning) {
    WorkerProcess worker = new WorkerProcess(tuning);
    // Bubblewrap dies with the thread that started it, so that thread is the one that listens.
    Thread thread = new Thread(() -> worker.live(launcher), "tally-listener");
    thread.setDaemon(true);
    thread.start();
    return worker;
  }

  Tuning tuning() {
    return tuning;
  }

  boolean isAlive() {
    return !gone;
  }

  /** Sends the exercise, unless this worker has it already. */
  void load(PreparedExercise exercise) throws GraderFault {
    if (loaded.contains(exercise.key())) {
      return;
    }
    if (loadedBytes > LOADED_BYTES) {
      send(new Request.Forget());
      loaded.clear();
      loadedBytes = 0;
    }
    loadedBytes += send(new Request.Load(exercise));
    loaded.add(exercise.key());
  }

  /** Sends a request, and waits until the worker has warmed up and begun on it. */
  void begin(Request request) throws GraderFault {
    send(request);
    try {
      HangDetector.await(this, TimeUnit.SECONDS.toMillis(START_SECONDS), HangDetector.UNLIMITED);
    } catch (Hang e) {
      throw new GraderFault("A worker never began its job.", "");
    }
  }

  @Nullable Reply poll(long millis) {
    try {
      return replies.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  synchronized OptionalLong processorMillis() {
    return childProcess == null ? OptionalLong.empty() : childProcess.processorMillis();
  }

  void kill() {
    ChildProcess running;
    synchronized (this) {
      gone = true;
      running = childProcess;
    }
    if (running != null) {
      running.kill();
    }
  }

  int send(Request request) throws GraderFault {
    try {
      return started.get(START_SECONDS, TimeUnit.SECONDS).send(request);
    } catch (IOException e) {
      throw new GraderFault("A worker stopped unexpectedly.", e.toString());
    } catch (TimeoutException e) {
      throw new GraderFault("A worker did not start.", "");
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UsageException usage) {
        throw usage;
      }
      throw new GraderFault("A worker could not be started.", String.valueOf(e.getCause()));
    }
  }

  private void live(WorkerLauncher launcher) {
    ChildProcess running;
    try {
      running = launcher.launch(tuning, this::adopt);
    } catch (IOException | RuntimeException e) {
      gone = true;
      started.completeExceptionally(e);
      return;
    }
    started.complete(running);
    try {
      while (true) {
        replies.add(running.receive());
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      gone = true;
      replies.add(new Reply.Failed("A worker stopped unexpectedly.", e + "; " + running.epitaph()));
    }
  }

  /** Takes charge of a process that is starting; false when this worker is no longer wanted. */
  private synchronized boolean adopt(@Nullable ChildProcess starting) {
    childProcess = starting;
    return !gone;
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Grading was interrupted");
  }
}
