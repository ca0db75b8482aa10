import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The recurrence itself, with each result remembered. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    return best(jobs, jobs.length, new HashMap<>());
  }

  private static long best(Job[] jobs, int count, Map<Integer, Long> memo) {
    if (count == 0) return 0;
    if (!memo.containsKey(count)) {
      Job last = jobs[count - 1];
      long with = last.weight() + best(jobs, finishedBy(jobs, last.start()), memo);
      memo.put(count, Math.max(with, best(jobs, count - 1, memo)));
    }
    return memo.get(count);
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
