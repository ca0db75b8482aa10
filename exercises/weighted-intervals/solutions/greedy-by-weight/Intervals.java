import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Takes the heaviest job that still fits. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::weight).reversed());
    TreeMap<Integer, Job> taken = new TreeMap<>();
    long total = 0;
    for (Job job : jobs) {
      Map.Entry<Integer, Job> before = taken.lowerEntry(job.finish());
      if (before == null || before.getValue().finish() <= job.start()) {
        taken.put(job.start(), job);
        total += job.weight();
      }
    }
    return total;
  }
}
