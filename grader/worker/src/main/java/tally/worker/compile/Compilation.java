package tally.worker.compile;

import java.util.List;
import tally.protocol.job.Classes;
import tally.protocol.source.Problem;

/**
 * What the compiler made. There are no classes when there are problems.
 *
 * @param paths the files that it read
 */
public record Compilation(Classes classes, List<Problem> problems, List<String> paths) {
  public boolean succeeded() {
    return problems.isEmpty();
  }
}
