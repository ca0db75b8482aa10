package tally.worker;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Channel;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** Works through the parent's requests, one at a time. */
final class RequestLoop implements Runnable, JobRunner.Listener {
  private final Channel channel;
  private final BlockingQueue<Request> requests;
  private final ScratchFolder scratch;
  private final Map<String, PreparedExercise> loaded = new HashMap<>();
  private volatile boolean busy;

  RequestLoop(Channel channel, BlockingQueue<Request> requests, ScratchFolder scratch) {
    this.channel = channel;
    this.requests = requests;
    this.scratch = scratch;
  }

  @Override
  public void run() {
    try {
      JobRunner jobRunner = new JobRunner();
      if (requests.isEmpty()) {
        jobRunner.warmUp();
      }
      while (true) {
        serve(jobRunner, requests.take());
      }
    } catch (UsageException mistake) {
      send(new Reply.Refused(String.valueOf(mistake.getMessage())));
    } catch (InterruptedException | RuntimeException | Error fault) {
      loaded.clear();
      StringWriter trace = new StringWriter();
      fault.printStackTrace(new PrintWriter(trace));
      // The summary goes into the results, where a message's paths and addresses do not belong.
      String summary =
          fault instanceof OutOfMemoryError
              ? "The grader ran out of memory. A larger --worker-memory may help."
              : "The grader failed with " + fault.getClass().getSimpleName() + ".";
      send(new Reply.Failed(summary, trace.toString()));
    }
  }

  boolean isBusy() {
    return busy;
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

  private void serve(JobRunner jobRunner, Request request) {
    if (request instanceof Request.Load load) {
      loaded.put(load.exercise().key(), load.exercise());
    } else if (request instanceof Request.Forget) {
      loaded.clear();
    } else if (request instanceof Request.Prepare prepare) {
      begin();
      PreparedExercise prepared = jobRunner.prepare(prepare.exercise(), prepare.seed());
      end(new Reply.Prepared(prepared, jobRunner.mustRetire()));
    } else if (request instanceof Request.Grade job) {
      begin();
      PreparedExercise exercise = Objects.requireNonNull(loaded.get(job.key()));
      jobRunner.grade(exercise, job.selection(), Set.copyOf(job.skippedChecks()), this);
      end(new Reply.Done(jobRunner.mustRetire()));
    }
  }

  private void begin() {
    send(new Reply.Begun());
    busy = true;
  }

  private void end(Reply reply) {
    busy = false;
    // A job may have interrupted this thread, which would fail the next student's.
    Thread.interrupted();
    scratch.clear();
    send(reply);
  }
}
