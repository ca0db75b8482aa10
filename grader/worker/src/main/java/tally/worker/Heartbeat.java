package tally.worker;

import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.protocol.wire.Reply;
import tally.worker.runtime.meter.Meter;

/** Tells the parent whether submitted code is getting anywhere, and where it is stuck if not. */
final class Heartbeat implements Runnable {
  private final RequestLoop requestLoop;
  private final Thread grading;
  private long progress;

  Heartbeat(RequestLoop requestLoop, Thread grading) {
    this.requestLoop = requestLoop;
    this.grading = grading;
  }

  @Override
  public void run() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(Reply.HEARTBEAT_MILLIS));
      try {
        if (requestLoop.isBusy()) {
          requestLoop.send(beat());
        }
      } catch (OutOfMemoryError e) {
        // Submitted code holds the heap for now, and is about to be stopped for it.
      } catch (UncheckedIOException parentGone) {
        return;
      }
    }
  }

  private Reply beat() {
    long before = progress;
    progress = Meter.progress();
    return progress != before || !Meter.inSubmittedCode()
        ? new Reply.Heartbeat()
        : new Reply.Stalled(grading.getState() != Thread.State.RUNNABLE, location());
  }

  // A stack trace would tell more, but that of a runaway recursion in the JDK takes a gigabyte.
  private static @Nullable Location location() {
    try {
      return Meter.location();
    } catch (IndexOutOfBoundsException movedOn) {
      return null;
    }
  }
}
