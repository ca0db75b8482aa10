import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the best weight by each finishing time in a search tree. */
public class Intervals {
  public static long best(Job[] jobs) {
    Arrays.sort(jobs, Comparator.comparingInt(Job::finish));
    TreeMap<Integer, Long> best = new TreeMap<>(Map.of(0, 0L));
    for (Job job : jobs) {
      long with = job.weight() + best.floorEntry(job.start()).getValue();
      if (with > best.lastEntry().getValue()) best.put(job.finish(), with);
    }
    return best.lastEntry().getValue();
  }
}
