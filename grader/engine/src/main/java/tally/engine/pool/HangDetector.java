package tally.engine.pool;

import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Reply;

/** Waits for a worker's replies, and keeps count of the processor time between them. */
final class HangDetector {
  static final long UNLIMITED = Long.MAX_VALUE;

  private static final long TICK = Reply.HEARTBEAT_MILLIS;

  /** A worker that gets no processor at all still runs out, after this many times its limit. */
  private static final long WALL_CLOCK_FACTOR = 40;

  /** Where the system does not tell processor time, we assume this share of the wall clock. */
  private static final long ASSUMED_SHARE = 4;

  private final WorkerProcess worker;
  private final long limit;
  private final long stallLimit;
  private long spent;
  private long spentStalled;
  private long lastTick = System.nanoTime();
  private OptionalLong lastReading = OptionalLong.empty();
  private Reply.@Nullable Stalled stall;

  private HangDetector(WorkerProcess worker, long limit, long stallLimit) {
    this.worker = worker;
    this.limit = limit;
    this.stallLimit = stallLimit;
  }

  /**
   * The next reply that carries news.
   *
   * @param limit the milliseconds that the worker may use before it
   * @param stallLimit the milliseconds that it may use without a heartbeat
   */
  static Reply await(WorkerProcess worker, long limit, long stallLimit) throws GraderFault, Hang {
    return new HangDetector(worker, limit, stallLimit).next();
  }

  private Reply next() throws GraderFault, Hang {
    while (true) {
      Reply reply = worker.poll(TICK);
      if (reply instanceof Reply.Heartbeat) {
        spentStalled = 0;
        stall = null;
      } else if (reply instanceof Reply.Stalled stalled) {
        stall = stalled;
      } else if (reply instanceof Reply.Refused refused) {
        throw new UsageException(refused.message());
      } else if (reply instanceof Reply.Failed failed) {
        throw new GraderFault(failed.summary(), failed.trace());
      } else if (reply != null) {
        return reply;
      }
      if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastTick) >= TICK / 2) {
        tick();
      }
    }
  }

  // Ticks are counted and not timed, so a laptop's sleep costs one tick.
  private void tick() throws Hang {
    lastTick = System.nanoTime();
    OptionalLong reading = worker.processorMillis();
    long used =
        reading.isPresent() && lastReading.isPresent()
            ? Math.max(reading.getAsLong() - lastReading.getAsLong(), TICK / WALL_CLOCK_FACTOR)
            : TICK / ASSUMED_SHARE;
    lastReading = reading;
    long cost = stall != null && stall.waiting() ? TICK : used;
    spent += cost;
    spentStalled += cost;
    if (spentStalled > stallLimit) {
      throw new Hang(stall == null ? new Reply.Stalled(false, null) : stall);
    }
    if (spent > limit) {
      throw new Hang(null);
    }
  }
}
