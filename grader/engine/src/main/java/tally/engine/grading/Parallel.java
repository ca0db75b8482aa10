package tally.engine.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import tally.engine.pool.GraderFault;

/** Runs numbered jobs in order on a few threads. */
public final class Parallel {
  private Parallel() {}

  /** After a failure no more jobs start, and the earliest job's failure is thrown. */
  public static void run(int threads, int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
    Runnable loop =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              job.accept(i);
            } catch (RuntimeException | Error failure) {
              failures.set(i, failure);
              next.set(count);
            }
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(loop, "tally-job");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    loop.run();
    helpers.forEach(Parallel::join);
    for (int i = 0; i < count; i++) {
      if (failures.get(i) instanceof RuntimeException failure) {
        throw failure;
      }
      if (failures.get(i) instanceof Error failure) {
        throw failure;
      }
    }
  }

  /** A job that needs a worker. */
  public interface Job<I, O> {
    O apply(I item) throws GraderFault;
  }

  /** Each item's result, in the items' order. */
  public static <I, O> List<O> map(int threads, List<I> items, Job<I, O> job) throws GraderFault {
    SortedMap<Integer, O> results = new ConcurrentSkipListMap<>();
    try {
      run(
          threads,
          items.size(),
          i -> {
            try {
              results.put(i, job.apply(items.get(i)));
            } catch (GraderFault fault) {
              throw new CompletionException(fault);
            }
          });
    } catch (CompletionException e) {
      if (e.getCause() instanceof GraderFault fault) {
        throw fault;
      }
      throw e;
    }
    return List.copyOf(results.values());
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Grading was interrupted");
    }
  }
}
