import java.util.Arrays;
import java.util.Comparator;

/** Takes each job that fits, which gives the most jobs but not the most weight. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    long total = 0;
    int free = 0;
    for (Job job : jobs) {
      if (job.start() >= free) {
        total += job.weight();
        free = job.finish();
      }
    }
    return total;
  }
}
