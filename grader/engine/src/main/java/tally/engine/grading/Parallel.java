package tally.engine.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs a list of jobs on a fixed thread pool, and takes their results in the list's order. */
public final class Parallel {
  /** A job that gives a result, and may throw {@code E}. */
  public interface Job<I, O, E extends Exception> {
    O apply(I item) throws E;
  }

  private Parallel() {}

  /** Runs the jobs numbered from 0 to {@code count - 1}. */
  public static void run(int threads, int count, IntConsumer job) {
    map(
        threads,
        IntStream.range(0, count).boxed().toList(),
        number -> {
          job.accept(number);
          return number;
        });
  }

  /** Each item's result, in the items' order. */
  public static <I, O, E extends Exception> List<O> map(
      int threads, List<I> items, Job<I, O, E> job) throws E {
    List<O> results = new ArrayList<>();
    forEach(threads, items, job, results::add);
    return List.copyOf(results);
  }

  /**
   * Hands each result to {@code reader} on this thread, as soon as those before it are ready. The
   * first failure in that order is thrown, once the jobs that had started by then are over.
   */
  @SuppressWarnings("unchecked") // E is the only checked exception that a job can throw.
  public static <I, O, E extends Exception> void forEach(
      int threads, List<I> items, Job<I, O, E> job, Consumer<O> reader) throws E {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::daemon);
    List<Future<O>> futures = new ArrayList<>();
    try {
      items.forEach(item -> futures.add(pool.submit(() -> job.apply(item))));
      for (Future<O> future : futures) {
        reader.accept(future.get());
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Grading was interrupted");
    } finally {
      futures.forEach(future -> future.cancel(false));
      awaitRunningJobs(pool);
    }
  }

  private static void awaitRunningJobs(ExecutorService pool) {
    pool.shutdown();
    try {
      pool.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "tally-job");
    thread.setDaemon(true);
    return thread;
  }
}
