package tally.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Runs work and says how many seconds it took. */
final class Timing {
  /** One student's turn. */
  interface Turn {
    void take(int student) throws Exception;
  }

  private Timing() {}

  static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  static double onAllCores(int students, Turn turn)
      throws InterruptedException, ExecutionException {
    ExecutorService cores =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(),
            task -> new Thread(null, task, "turn", 128L << 20));
    try {
      List<Callable<Boolean>> turns =
          IntStream.range(0, students)
              .<Callable<Boolean>>mapToObj(
                  student ->
                      () -> {
                        turn.take(student);
                        return true;
                      })
              .toList();
      long start = System.nanoTime();
      for (Future<Boolean> done : cores.invokeAll(turns)) {
        done.get();
      }
      return secondsSince(start);
    } finally {
      cores.shutdown();
    }
  }

  static double median(int times, Callable<Double> measure) throws Exception {
    double[] seconds = new double[times];
    for (int i = 0; i < times; i++) {
      seconds[i] = measure.call();
    }
    Arrays.sort(seconds);
    return seconds[times / 2];
  }
}
