package tally.engine.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.engine.model.MethodCost;
import tally.protocol.job.Survey;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.util.Amounts;

/** Words the costs of methods, for the terminal and the page alike. */
public final class CostFacts {
  public static final List<String> COLUMNS =
      List.of("Method", "Time", "On random input", "Memory", "Steps");

  /** One thing that was found. Its text may have several lines. */
  public record Fact(String label, String text) {}

  private CostFacts() {}

  public static List<Fact> of(MethodCost method) {
    List<Fact> facts = new ArrayList<>();
    Survey.Found found = method.found();
    if (found != null) {
      Survey.Curve worst = found.time().worst();
      facts.add(new Fact("Time", orders(found.time())));
      facts.add(new Fact("Memory", orders(found.memory())));
      facts.add(
          new Fact(
              "Worst input",
              "\"%s\": %s steps at n = %s\n%s"
                  .formatted(
                      worst.family(),
                      Amounts.of(worst.top().count()),
                      Amounts.exact(worst.top().n()),
                      found.sample())
                  .strip()));
      Recursion recursion = found.recursion();
      if (recursion != null) {
        String fitted = Objects.requireNonNullElse(recurrence(found), "None fits its recursion");
        boolean isWorst = recursion.family().equals(worst.family());
        facts.add(
            new Fact(
                "Recurrence", fitted + (isWorst ? "" : ", on \"" + recursion.family() + "\"")));
      }
      LineSteps line = busiestLine(found);
      if (line != null) {
        facts.add(new Fact("Most work", work(method, found, line)));
      }
    }
    if (!method.assumptions().isEmpty()) {
      facts.add(new Fact("Assumed", String.join("\n", method.assumptions())));
    }
    method
        .notes()
        .forEach(note -> facts.add(new Fact(found == null ? "Not measured" : "Note", note)));
    return facts;
  }

  /** A row under {@link #COLUMNS} for each method. The steps are at a size that all have run. */
  public static List<List<String>> sideBySide(List<MethodCost> methods) {
    int shared =
        methods.stream()
            .map(MethodCost::found)
            .filter(Objects::nonNull)
            .mapToInt(found -> found.time().worst().top().n())
            .min()
            .orElse(0);
    return methods.stream()
        .map(
            method ->
                List.of(
                    title(method),
                    cell(method, found -> order(found.time().worst())),
                    cell(method, found -> order(found.time().random()).replaceFirst(" \\(.*", "")),
                    cell(method, found -> order(found.memory().worst())),
                    cell(method, found -> stepsAt(shared, found.time().worst()))))
        .toList();
  }

  public static String title(MethodCost method) {
    return method.file() + ": " + method.name();
  }

  public static @Nullable String recurrence(Survey.Found found) {
    Recurrence fitted = found.recursion() == null ? null : found.recursion().recurrence();
    return fitted == null
        ? null
        : fitted.shown() + (fitted.method() == null ? "" : ", in " + fitted.method());
  }

  public static @Nullable LineSteps busiestLine(Survey.Found found) {
    return found.lines().stream().max(Comparator.comparingLong(LineSteps::steps)).orElse(null);
  }

  public static String order(Survey.@Nullable Curve curve) {
    if (curve != null && curve.order() != null) {
      return curve.order().text();
    }
    return "undecided"
        + (curve == null || curve.likeliest() == null
            ? ""
            : " (perhaps " + curve.likeliest().text() + ")");
  }

  private static String orders(Survey.Orders orders) {
    String worst = described(orders.worst());
    if (orders.random() == null) {
      return worst + " at worst";
    }
    String random = orders.random().order() == null ? "undecided" : described(orders.random());
    return worst.equals(random)
        ? worst + ", at worst and on random input"
        : worst + " at worst; " + random + " on random input";
  }

  private static String described(Survey.Curve curve) {
    boolean isStack = curve.metric().equals("depth") && !order(curve).equals("1");
    return order(curve) + (isStack ? " in nested calls" : "");
  }

  private static String work(MethodCost method, Survey.Found found, LineSteps line) {
    long all = found.lines().stream().mapToLong(LineSteps::steps).sum();
    String code =
        method.sources().stream()
            .filter(file -> file.fileName().equals(line.location().file()))
            .flatMap(
                file -> file.text().lines().skip(Math.max(0, line.location().line() - 1)).limit(1))
            .findFirst()
            .orElse("");
    return "%s, %d%% of the steps%s\n%s"
        .formatted(
            line.location(),
            Math.round(100.0 * line.steps() / Math.max(1, all)),
            line.libraryCall() == null ? "" : ", in " + line.libraryCall(),
            code.strip())
        .strip();
  }

  private static String stepsAt(int n, Survey.Curve curve) {
    return curve.points().stream()
        .filter(point -> point.n() == n)
        .map(point -> Amounts.of(point.count()) + " at n = " + Amounts.exact(n))
        .findFirst()
        .orElse("-");
  }

  private static String cell(MethodCost method, Function<Survey.Found, String> text) {
    return method.found() == null ? "-" : text.apply(method.found());
  }
}
