package tally.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Meter;

/** Times metered code beside plain code. Start it with grader/benchmark/overhead.sh. */
public final class Overhead {
  private static final Budget AMPLE = new Budget(2_000_000_000L, 5_000, Long.MAX_VALUE);
  private static final int TOP = 1 << 14;
  private static final int ROUNDS = 21;
  private static final int WARM_UP = 60;

  private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();

  private Overhead() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    CompiledWorkloads workloads = CompiledWorkloads.compile();
    System.out.println("median ms       fresh: plain metered ratio    warm: plain metered ratio");
    for (String method :
        List.of("mergeSort", "listMergeSort", "karatsuba", "gradeSchool", "closestPair")) {
      double[][] times = new double[4][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        times[0][round] = climb(workloads.plain(), method);
        times[1][round] = climb(workloads.metered(), method);
      }
      Class<?> plain = workloads.plain();
      Class<?> metered = workloads.metered();
      for (int round = -WARM_UP; round < ROUNDS; round++) {
        times[2][Math.max(0, round)] = climb(plain, method);
        times[3][Math.max(0, round)] = climb(metered, method);
      }
      System.out.printf(
          Locale.ROOT,
          "%-21s %s %s%n",
          method,
          compare(times[0], times[1]),
          compare(times[2], times[3]));
    }
  }

  private static double climb(Class<?> code, String method) throws ReflectiveOperationException {
    // This first call makes the inputs.
    run(code, method, 128);
    long start = THREAD.getCurrentThreadCpuTime();
    for (int n = 256; n <= TOP; n *= 2) {
      run(code, method, n);
    }
    return (THREAD.getCurrentThreadCpuTime() - start) / 1e6;
  }

  private static void run(Class<?> code, String method, int n) throws ReflectiveOperationException {
    Meter.start(AMPLE);
    Meter.keepTree();
    try {
      code.getMethod(method, int.class).invoke(null, n);
    } catch (InvocationTargetException e) {
      throw new AssertionError(method + " failed: " + Meter.stop(), e);
    }
  }

  private static String compare(double[] plain, double[] metered) {
    Arrays.sort(plain);
    Arrays.sort(metered);
    double before = plain[ROUNDS / 2];
    double after = metered[ROUNDS / 2];
    return String.format(Locale.ROOT, "%6.2f %7.2f %5.2f         ", before, after, after / before);
  }
}
