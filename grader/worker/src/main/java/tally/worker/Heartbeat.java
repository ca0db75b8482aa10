package tally.worker;

import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.protocol.wire.Reply;
import tally.worker.runtime.meter.Meter;

/** Reports to the parent, a few times a second, whether the running job has advanced. */
final class Heartbeat implements Runnable {
  private final RequestLoop requestLoop;

  private long progress;

  Heartbeat(RequestLoop requestLoop) {
    this.requestLoop = requestLoop;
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
    boolean stalled =
        progress == before && (Meter.inSubmittedCode() || requestLoop.isWaitingForEver());
    return stalled
        ? new Reply.Stalled(!requestLoop.usesProcessor(), location())
        : new Reply.Heartbeat();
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
