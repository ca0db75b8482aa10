import java.util.Arrays;
import java.util.Comparator;

/** The recurrence with nothing remembered. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    return best(jobs, jobs.length);
  }

  private static long best(Job[] jobs, int count) {
    if (count == 0) return 0;
    Job last = jobs[count - 1];
    long with = last.weight() + best(jobs, finishedBy(jobs, last.start()));
    return Math.max(with, best(jobs, count - 1));
  }

  private static int finishedBy(Job[] jobs, int time) {
    int low = 0;
    int high = jobs.length;
    while (low < high) {
      int middle = (low + high) / 2;
      if (jobs[middle].finish() <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
