import java.util.Arrays;
import java.util.Comparator;

/** Walks back to the last job that fits, which is quick only when jobs are short. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    long[] best = new long[jobs.length + 1];
    for (int j = 0; j < jobs.length; j++) {
      int before = j;
      while (before > 0 && jobs[before - 1].finish() > jobs[j].start()) before--;
      best[j + 1] = Math.max(best[j], jobs[j].weight() + best[before]);
    }
    return best[jobs.length];
  }
}
