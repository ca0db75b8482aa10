package tally.worker;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import tally.protocol.job.Aim;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Survey;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Channel;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/**
 * Works through the parent's requests, one at a time. Each job gets a new thread, so that no
 * thread-local value, such as a half-made Mockito stub, passes from one student to the next.
 */
final class RequestLoop implements Runnable, JobRunner.Listener {
  /** Room for a ladder's 100,000 frames, yet a real overflow stays within a worker's memory. */
  static final long STACK_BYTES = 128L << 20;

  // Encoding needs reflection and memory, which are what a dying thread may lack.
  private final byte[] threadDied = encodedFailure("The worker's grading thread died.");
  private final byte[] securityManager =
      encodedFailure(
          "The checks install a security manager that stops the grader. Remove it: Tally keeps solutions from files, threads and System.exit by itself.");

  /** The job's thread, and any that checks start. */
  private final ThreadGroup jobThreads = new ThreadGroup("checks");

  private final Channel channel;
  private final BlockingQueue<Request> requests;
  private final Path scratch;
  private final Map<String, PreparedExercise> loaded = new HashMap<>();
  private volatile boolean busy;
  private volatile Aim aim = Aim.GRADE;
  private volatile boolean failed;

  RequestLoop(Channel channel, BlockingQueue<Request> requests, Path scratch) {
    this.channel = channel;
    this.requests = requests;
    this.scratch = scratch;
  }

  @Override
  public void run() {
    reportingFailure(
        () -> {
          JobRunner jobRunner = new JobRunner(scratch);
          jobRunner.readCasesFrom((exercise, path) -> fetch(path));
          if (requests.isEmpty()) {
            jobRunner.warmUp();
          }
          while (!failed) {
            serve(jobRunner, requests.take());
          }
        });
  }

  /** Whether every thread of the job waits with no time limit, and not for another process. */
  boolean isWaitingForEver() {
    List<Thread> threads = jobThreads();
    return !threads.isEmpty()
        && threads.stream()
            .map(Thread::getState)
            .allMatch(state -> state == Thread.State.WAITING || state == Thread.State.BLOCKED)
        && ProcessHandle.current().children().findAny().isEmpty();
  }

  boolean usesProcessor() {
    return jobThreads().stream().anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE);
  }

  boolean isBusy() {
    return busy;
  }

  @Override
  public Aim aim() {
    return aim;
  }

  @Override
  public void built(Build build) {
    send(new Reply.Built(build));
  }

  @Override
  public void started(String checkId) {
    send(new Reply.Started(checkId));
  }

  @Override
  public void finished(Outcome outcome) {
    send(new Reply.Finished(outcome));
  }

  void send(Reply reply) {
    try {
      channel.send(reply, Reply.class);
    } catch (IOException e) {
      throw new UncheckedIOException("The parent has gone", e);
    }
  }

  /** Asks the parent, which sends nothing else during a job. */
  private byte[] fetch(String path) {
    send(new Reply.NeedsFile(path));
    try {
      // With a time limit, so that the heartbeat does not take this for a hang.
      return ((Request.CaseFile) Objects.requireNonNull(requests.poll(1, TimeUnit.DAYS))).content();
    } catch (InterruptedException e) {
      throw new IllegalStateException("Interrupted while waiting for data/" + path, e);
    }
  }

  private interface Work {
    void run() throws InterruptedException;
  }

  private void serve(JobRunner jobRunner, Request request) throws InterruptedException {
    if (request instanceof Request.Load load) {
      loaded.put(load.exercise().key(), load.exercise());
    } else if (request instanceof Request.Forget) {
      loaded.clear();
    } else if (request instanceof Request.Prepare prepare) {
      runJob(
          () -> {
            PreparedExercise prepared = jobRunner.prepare(prepare.exercise(), prepare.seed());
            end(new Reply.Prepared(prepared, jobRunner.mustRetire() || leftAThreadRunning()));
          });
    } else if (request instanceof Request.Measure measure) {
      runJob(
          () -> {
            Survey survey = jobRunner.survey(measure.job());
            end(new Reply.Measured(survey, jobRunner.mustRetire() || leftAThreadRunning()));
          });
    } else if (request instanceof Request.Grade job) {
      aim = job.aim();
      runJob(
          () -> {
            PreparedExercise exercise = Objects.requireNonNull(loaded.get(job.key()));
            jobRunner.grade(exercise, job.selection(), Set.copyOf(job.skippedChecks()), this);
            end(new Reply.Done(jobRunner.mustRetire() || leftAThreadRunning()));
          });
    }
  }

  private void runJob(Work job) throws InterruptedException {
    send(new Reply.Begun());
    busy = true;
    Thread thread = new Thread(jobThreads, () -> reportingFailure(job), "main", STACK_BYTES);
    thread.start();
    thread.join();
  }

  private void end(Reply reply) {
    busy = false;
    Folders.children(scratch).forEach(Folders::remove);
    send(reply);
  }

  /** Such a thread could still run one student's code while the next is being counted. */
  private boolean leftAThreadRunning() {
    return jobThreads().stream()
        .anyMatch(
            thread ->
                !thread.equals(Thread.currentThread())
                    && thread.getState() == Thread.State.RUNNABLE);
  }

  private List<Thread> jobThreads() {
    Thread[] threads = new Thread[jobThreads.activeCount() + 1];
    return Arrays.asList(threads).subList(0, jobThreads.enumerate(threads));
  }

  /** However the work fails, the parent is told, or it would wait for a reply that never comes. */
  @SuppressWarnings("removal") // On Java 17, a check can still install a security manager.
  private void reportingFailure(Work work) {
    try {
      work.run();
    } catch (Throwable fault) {
      failed = true;
      loaded.clear();
      byte[] reply = securityManager;
      try {
        if (System.getSecurityManager() == null) {
          reply = Channel.encode(replyTo(fault), Reply.class);
        }
      } catch (RuntimeException | Error second) {
        reply = threadDied;
      }
      try {
        channel.sendEncoded(reply);
      } catch (IOException parentGone) {
        // The listening thread notices too, and ends the JVM.
      }
    }
  }

  private static Reply replyTo(Throwable fault) {
    if (fault instanceof UsageException) {
      return new Reply.Refused(String.valueOf(fault.getMessage()));
    }
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    // The summary goes into the results, where a message's paths and addresses do not belong.
    String summary =
        fault instanceof OutOfMemoryError
            ? "The grader ran out of memory. A larger --worker-memory may help."
            : "The grader failed with " + fault.getClass().getSimpleName() + ".";
    return new Reply.Failed(summary, trace.toString());
  }

  private static byte[] encodedFailure(String summary) {
    return Channel.encode(new Reply.Failed(summary, ""), Reply.class);
  }
}
