package tally.engine.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;

/** A graded file, with each line's share of the steps. */
record SourceListing(TextFile file, List<Line> lines) {
  /**
   * A line of the file.
   *
   * @param anchor present when a failure or a compile error is about this line
   * @param share of the steps, from 0 to 1
   */
  record Line(
      int number, String text, @Nullable String anchor, double share, @Nullable String call) {
    int percent() {
      return (int) Math.round(100 * share);
    }

    String shareText() {
      return share == 0 ? "" : percent() == 0 ? "<1%" : percent() + "%";
    }

    boolean isHot() {
      return share >= 0.1;
    }
  }

  static List<SourceListing> of(String anchor, ExerciseResult exercise, List<LineSteps> steps) {
    Set<@Nullable Location> blamed = new HashSet<>();
    exercise.problems().forEach(problem -> blamed.add(problem.location()));
    exercise.checks().stream()
        .filter(check -> check.status() != CheckStatus.PASSED)
        .forEach(check -> blamed.add(check.location()));
    Map<Location, LineSteps> spent = new HashMap<>();
    steps.forEach(line -> spent.put(line.location(), line));
    double total = Math.max(1, steps.stream().mapToDouble(LineSteps::steps).sum());
    List<SourceListing> listings = new ArrayList<>();
    for (TextFile file : exercise.sources()) {
      String name = file.fileName();
      // A location has no folders, so it cannot tell two files of one name apart.
      boolean unique =
          exercise.sources().stream().filter(other -> other.fileName().equals(name)).count() == 1;
      List<Line> lines = new ArrayList<>();
      for (String text : file.text().lines().toList()) {
        int number = lines.size() + 1;
        Location location = new Location(name, number);
        LineSteps own = unique ? spent.get(location) : null;
        boolean marked = unique && blamed.contains(location);
        lines.add(
            new Line(
                number,
                text,
                marked ? anchor + "-file-" + (listings.size() + 1) + "-line-" + number : null,
                own == null ? 0 : own.steps() / total,
                own == null ? null : own.libraryCall()));
      }
      listings.add(new SourceListing(file, lines));
    }
    return listings;
  }
}
