import java.util.Arrays;
import java.util.Comparator;

/** Will not start a job at the time that another finishes. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    long[] best = new long[jobs.length + 1];
    for (int j = 0; j < jobs.length; j++) {
      int before = finishedBy(jobs, jobs[j].start());
      best[j + 1] = Math.max(best[j], jobs[j].weight() + best[before]);
    }
    return best[jobs.length];
  }

  private static int finishedBy(Job[] jobs, int time) {
    int low = 0;
    int high = jobs.length;
    while (low < high) {
      int middle = (low + high) / 2;
      if (jobs[middle].finish() < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
