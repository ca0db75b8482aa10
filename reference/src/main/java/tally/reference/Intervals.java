package tally.reference;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Schedules weighted jobs. With the jobs in order of finish, the best of the first j either leaves
 * out job j, or takes it with the best of those that finish by its start.
 *
 * <p>It takes O(n log n) steps, for the sort and a binary search for each job, and O(n) memory.
 */
public final class Intervals {
  private Intervals() {}

  /** The most weight of any jobs that do not overlap. It reorders the array. */
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    long[] best = new long[jobs.length + 1];
    for (int j = 0; j < jobs.length; j++) {
      long with = jobs[j].weight() + best[finishedBy(jobs, jobs[j].start())];
      best[j + 1] = Math.max(best[j], with);
    }
    return best[jobs.length];
  }

  /** How many of the sorted jobs have finished at this time. */
  private static int finishedBy(Job[] jobs, int time) {
    int low = 0;
    int high = jobs.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (jobs[middle].finish() <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
