package tally.engine.authoring.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recursion;
import tally.protocol.util.Amounts;

/** What the references cost, a row for each count of each cost check, as a Markdown table. */
public final class CountsTable {
  private static final List<String> HEADINGS =
      List.of("Exercise", "Check", "Count", "At n", "Family", "Exponent", "Recurrence");
  private static final int RUNGS_FITTED = 3;

  private CountsTable() {}

  public static String of(List<PreparedExercise> exercises) {
    List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
    for (PreparedExercise exercise : exercises) {
      for (int i = 0; i < exercise.plan().size(); i++) {
        PlannedCheck check = exercise.plan().get(i);
        if (check.kind() == CheckKind.COST) {
          rows.addAll(rows(exercise.id(), check, exercise.referenceOutcomes().get(i)));
        }
      }
    }
    return aligned(rows);
  }

  private static List<List<String>> rows(String id, PlannedCheck check, Outcome outcome) {
    // A check may climb one family twice, so its rungs are put in order, each once.
    Map<String, Map<String, Map<Integer, Measurement>>> series = new LinkedHashMap<>();
    for (Measurement point : outcome.measurements()) {
      series
          .computeIfAbsent(point.metric(), metric -> new LinkedHashMap<>())
          .computeIfAbsent(point.family(), family -> new TreeMap<>())
          .putIfAbsent(point.n(), point);
    }
    String recurrence =
        Optional.ofNullable(outcome.profile())
            .map(Profile::recursion)
            .map(Recursion::recurrence)
            .map(found -> found.text())
            .orElse("");
    List<List<String>> rows = new ArrayList<>();
    for (Map<String, Map<Integer, Measurement>> families : series.values()) {
      List<Measurement> costliest =
          families.values().stream()
              .map(rungs -> List.copyOf(rungs.values()))
              .max(Comparator.comparingLong(rungs -> rungs.get(rungs.size() - 1).count()))
              .orElseThrow();
      Measurement top = costliest.get(costliest.size() - 1);
      String count = Amounts.exact(top.count()) + " " + top.metric();
      String size = Amounts.exact(top.n());
      rows.add(List.of(id, check.name(), count, size, top.family(), slope(costliest), recurrence));
    }
    return rows;
  }

  /** The slope of log count against log n over the top rungs. */
  private static String slope(List<Measurement> rungs) {
    Measurement low = rungs.get(Math.max(0, rungs.size() - RUNGS_FITTED));
    Measurement top = rungs.get(rungs.size() - 1);
    if (low.n() <= 0 || low.n() >= top.n() || low.count() <= 0 || top.count() <= 0) {
      return "";
    }
    double rise = Math.log((double) top.count() / low.count());
    return String.format(Locale.ROOT, "%.2f", rise / Math.log((double) top.n() / low.n()));
  }

  private static String aligned(List<List<String>> rows) {
    List<StringBuilder> lines = new ArrayList<>();
    for (int i = 0; i <= rows.size(); i++) {
      lines.add(new StringBuilder("|"));
    }
    for (int column = 0; column < HEADINGS.size(); column++) {
      int index = column;
      List<String> cells = new ArrayList<>();
      rows.forEach(row -> cells.add(row.get(index).replace("|", "\\|")));
      int width = cells.stream().mapToInt(String::length).max().orElseThrow();
      cells.add(1, "-".repeat(width));
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i);
        lines.get(i).append(" " + cell + " ".repeat(width - cell.length()) + " |");
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
