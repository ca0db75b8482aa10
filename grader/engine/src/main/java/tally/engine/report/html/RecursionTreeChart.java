package tally.engine.report.html;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recursion;
import tally.protocol.outcome.TreeLevel;
import tally.protocol.util.Amounts;

/**
 * A recursion tree as a bar for each level: as wide as the level's work, in a piece for each call.
 *
 * @param recursion null when this side does not recurse
 * @param rest the run's steps that are in none of the rows; 0 when they are few or unknown
 */
record RecursionTreeChart(boolean own, @Nullable Recursion recursion, List<Row> rows, long rest) {
  static final int WIDTH = 200;
  private static final int MOST_LEVELS = 16;
  private static final double NARROWEST_PIECE = 2.5;

  record Row(int depth, TreeLevel level, double width) {
    String size() {
      return level.size() == null ? "" : Amounts.of(level.size());
    }

    /** The bar as an SVG path, centred. Calls too many to tell apart make one piece. */
    String bar() {
      long pieces = width / Math.max(1, level.calls()) >= NARROWEST_PIECE ? level.calls() : 1;
      StringBuilder path = new StringBuilder();
      double step = width / Math.max(1, pieces);
      for (int i = 0; i < pieces; i++) {
        path.append('M').append(LogAxis.coordinate((WIDTH - width) / 2 + i * step)).append(" 5h");
        path.append(LogAxis.coordinate(pieces == 1 ? step : step - 1));
      }
      return path.toString();
    }
  }

  static List<RecursionTreeChart> of(CheckResult check) {
    Profile profile = check.profile();
    return profile == null
        ? List.of()
        : List.of(
            of(true, profile.recursion(), check.measurements()),
            of(false, profile.referenceRecursion(), check.measurements()));
  }

  /** Each tree has its own scale: its shape shows the case, and constant factors are no fault. */
  static RecursionTreeChart of(
      boolean own, @Nullable Recursion recursion, List<Measurement> rungs) {
    if (recursion == null) {
      return new RecursionTreeChart(own, null, List.of(), 0);
    }
    List<TreeLevel> levels = recursion.levels().stream().limit(MOST_LEVELS).toList();
    double most = Math.max(1, levels.stream().mapToLong(TreeLevel::work).max().orElse(1));
    List<Row> rows = new ArrayList<>();
    for (TreeLevel level : levels) {
      rows.add(new Row(rows.size(), level, Math.max(1, WIDTH * (level.work() / most))));
    }
    long steps =
        rungs.stream()
            .filter(rung -> rung.metric().equals(Plot.STEPS))
            .filter(rung -> rung.n() == recursion.n() && rung.family().equals(recursion.family()))
            .mapToLong(own ? Measurement::count : Measurement::referenceCount)
            .findFirst()
            .orElse(0);
    long rest = steps - levels.stream().mapToLong(TreeLevel::work).sum();
    return new RecursionTreeChart(own, recursion, rows, rest > steps / 20 ? rest : 0);
  }
}
