package tally.engine.grading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.engine.pool.GraderFault;
import tally.engine.pool.WorkerPool;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.Digest;

/**
 * Supplies prepared exercises, from memory or the cache if it can, and otherwise from a worker.
 * Thread-safe.
 */
final class Recordings {
  private static final int MOST_IN_MEMORY = 64;

  /** A lock for one exercise and seed, so that two threads do not both record it. */
  private static final class Slot {
    @Nullable PreparedExercise prepared;
  }

  private final WorkerPool pool;
  private final PreparedCache cache = PreparedCache.standard();
  private final Map<String, Slot> slots = new LinkedHashMap<>();

  Recordings(WorkerPool pool) {
    this.pool = pool;
  }

  PreparedExercise of(Exercise exercise, long seed) throws GraderFault {
    String key =
        new Digest()
            .add(GraderBuild.ON_THIS_JDK)
            .add(exercise.id())
            .add(exercise.digest())
            .add(seed)
            .hex();
    Slot slot = slotOf(key);
    synchronized (slot) {
      if (slot.prepared == null) {
        Optional<PreparedExercise> cached = cache.read(key);
        slot.prepared = cached.isPresent() ? cached.get() : pool.prepare(exercise, seed);
        if (cached.isEmpty()) {
          cache.write(key, slot.prepared);
        }
      }
      return slot.prepared;
    }
  }

  private synchronized Slot slotOf(String key) {
    if (slots.size() >= MOST_IN_MEMORY && !slots.containsKey(key)) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slots.computeIfAbsent(key, unused -> new Slot());
  }
}
