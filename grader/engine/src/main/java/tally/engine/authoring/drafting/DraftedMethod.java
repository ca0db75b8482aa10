package tally.engine.authoring.drafting;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.MethodSurvey;
import tally.engine.cost.inputs.CheckSource;
import tally.engine.cost.inputs.InputPlan;
import tally.engine.cost.inputs.MethodInputs;
import tally.engine.cost.solution.Signature;
import tally.protocol.job.Outcome;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Complexity;
import tally.protocol.util.Amounts;

/** The checks of one method, which give way wherever the reference cannot pass them. */
final class DraftedMethod {
  private static final String EDGE_CASES = "smallest inputs";
  private static final String UNEVEN = "arguments of different sizes";
  private static final int LARGEST_EDGE_CASE = 3;
  private static final int LARGEST_EXAMPLE = 40;

  /** Even a solution that tries every possibility is quick at this size. */
  private static final int QUICK_FOR_ANY = 6;

  /** The reference runs every shape to the top of the ladder, so a run there must be quick. */
  private static final long MOST_STEPS = 6_000_000;

  private static final int MOST_ITEMS = 1 << 12;
  private static final int LARGEST_NUMBER = 1 << 20;
  private static final int WIDEST_SPAN = 256;
  private static final int LEAST_SPAN = 32;

  final Signature method;
  final String className;
  private final MethodSurvey survey;
  private final InputPlan plan;
  private final Survey.Found found;
  private final CheckSource source;
  private final Set<String> without = new LinkedHashSet<>();
  private @Nullable Complexity order;
  private int smallest;
  private boolean hasUneven;

  /** Takes a survey that measured the method. */
  DraftedMethod(MethodInputs inputs, MethodSurvey survey, String className) {
    this.method = inputs.method();
    this.className = className;
    this.survey = survey;
    this.plan = Objects.requireNonNull(survey.plan());
    this.found = Objects.requireNonNull(survey.cost().found());
    this.source = new CheckSource(inputs.solution(), plan);
    this.smallest = Math.max(found.smallest(), plan.smallestSize());
    this.order = found.time().worst().order();
    this.hasUneven = !source.variants().isEmpty();
  }

  /** Returns whether anything could be changed for the reference to pass that check. */
  boolean giveWay(String check, Outcome failed) {
    Cause cause = failed.cause();
    String family = cause == null ? null : cause.family();
    Complexity measured = failed.profile() == null ? null : failed.profile().complexity();
    if (check.contains(UNEVEN) && hasUneven) {
      hasUneven = false;
      return true;
    } else if (check.contains(EDGE_CASES) && smallest < 2) {
      smallest++;
      return true;
    } else if (cause != null && cause.kind() == Cause.Kind.GROWTH) {
      // A check repeats its runs until it is sure, and so may see a term that the survey did not.
      boolean isNew = !Objects.equals(order, measured);
      order = measured;
      return isNew;
    } else if (family == null || family.equals("random")) {
      return false;
    }
    // Those that failed on the ladder would otherwise be found one round at a time.
    boolean isNew = without.add(family);
    found.leftOut().stream()
        .filter(it -> !it.equals("random") && !it.contains(";"))
        .forEach(without::add);
    return isNew;
  }

  String checks() {
    List<String> tests = new ArrayList<>();
    String edge = "inputs.sizes(%d, %d)".formatted(smallest, Math.max(smallest, LARGEST_EDGE_CASE));
    tests.add(test(2, EDGE_CASES, "edgeCases", "Inputs inputs", edge + ".forAll(INPUTS, CALL);"));
    int small = Math.max(smallest, Math.min(QUICK_FOR_ANY, largestExample()));
    String usual = "inputs.sizes(%d, %d)".formatted(Math.max(1, smallest), small);
    String answers = usual + ".forAll(INPUTS, CALL);";
    if (largestExample() > small) {
      answers +=
          "\n  // A right solution that is too slow for these keeps the points.\n  inputs.sizes(%d, %d).count(400).excusedAfter(5_000_000).forAll(INPUTS, CALL);"
              .formatted(small + 1, largestExample());
    }
    tests.add(test(answerPoints(), "right answers", "answers", "Inputs inputs", answers));
    if (hasUneven) {
      String body =
          source.variants().stream()
              .map(it -> usual + ".forAll(" + it.field() + ", CALL);")
              .collect(Collectors.joining("\n  "));
      tests.add(test(1, UNEVEN, "unevenSizes", "Inputs inputs", body));
    }
    Complexity bound = bound();
    if (bound != null) {
      String body =
          "// Any higher order fails, even by a factor of log n. Constant factors do not matter.\n  ladder.sizes(%d, %d).climb(%s, CALL)\n      .assertComplexity(tally.api.Metric.STEPS, %s);"
              .formatted(first(), top(), climbed(), growth(bound));
      tests.add(test(5, "steps grow like " + bound.text(), "growth", "Ladder ladder", body));
    }
    return source.forExercise(className, List.copyOf(without), tests);
  }

  /** Rows of the statement's table of points. */
  String points() {
    Complexity bound = bound();
    String of = " | `" + method.name() + "`: ";
    return "| 2"
        + of
        + "the "
        + EDGE_CASES
        + " |\n"
        + ("| " + answerPoints() + of + "right answers on generated inputs |\n")
        + (hasUneven ? "| 1" + of + UNEVEN + " |\n" : "")
        + (bound == null ? "" : "| 5" + of + "steps that grow like " + bound.text() + " |\n");
  }

  List<String> assumptions() {
    List<String> all = new ArrayList<>(plan.assumptions());
    if (smallest > 0) {
      all.add("n is " + smallest + " or more");
    }
    return all;
  }

  /** What the author should know of these checks. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>(survey.cost().notes());
    if (bound() != null && order != null) {
      remarks.add(
          0,
          "Bound: %s steps, which is the reference's own order, up to n = %s."
              .formatted(order.text(), Amounts.exact(top())));
    } else {
      remarks.add(
          0,
          "No bound: the reference's order is %s, so cost is not checked."
              .formatted(
                  order == null
                      ? "undecided"
                      : order.text() + (order.exponent() == null ? "" : " on too few sizes")));
    }
    Complexity memory = found.memory().worst().order();
    if (memory != null) {
      remarks.add(1, "Memory is not checked. The reference's order is " + memory.text() + ".");
    }
    if (!without.isEmpty()) {
      remarks.add(
          "Left out, as the reference fails on them: \"" + String.join("\", \"", without) + "\".");
    }
    if (plan.growsByValue() && method.result().isWhole()) {
      remarks.add(
          "Answers are compared at every size. If they overflow, give n a range with --assume.");
    }
    return remarks;
  }

  private int answerPoints() {
    return (bound() == null ? 8 : 3) - (hasUneven ? 1 : 0);
  }

  private @Nullable Complexity bound() {
    return order == null || order.exponent() == null || top() < LEAST_SPAN ? null : order;
  }

  /** The generator that holds the reference's worst family. */
  private String climbed() {
    return source.variants().stream()
        .filter(it -> hasUneven && found.time().worst().family().endsWith(it.label()))
        .map(SurveyJob.Variant::field)
        .findFirst()
        .orElse(SurveyJob.INPUTS);
  }

  private int top() {
    int most = plan.growsByValue() ? LARGEST_NUMBER : MOST_ITEMS;
    int top = largestWithin(MOST_STEPS, most, 4 * LEAST_SPAN);
    // The survey may end early. On a short ladder, a right solution's counts may not have settled.
    Survey.Point last = found.time().worst().top();
    Double exponent = order == null ? null : order.exponent();
    while (exponent != null
        && top >= last.n()
        && 2L * top <= Math.min(most, found.top())
        && last.count() * Math.pow(2.0 * top / last.n(), exponent) <= MOST_STEPS) {
      top *= 2;
    }
    return top;
  }

  private int first() {
    int usual = Math.max(8, top() / WIDEST_SPAN);
    return Math.max(Math.max(1, smallest), Math.min(usual, top() / LEAST_SPAN));
  }

  private int largestExample() {
    int quick = largestWithin(MOST_STEPS / 40, Integer.MAX_VALUE, 4);
    return Math.max(Math.max(1, smallest), Math.min(LARGEST_EXAMPLE, quick));
  }

  /** The largest size measured that takes no more steps than these, or is small anyway. */
  private int largestWithin(long steps, int most, int small) {
    return found.time().worst().points().stream()
        .filter(point -> point.n() <= most && (point.count() <= steps || point.n() <= small))
        .mapToInt(Survey.Point::n)
        .max()
        .orElse(1);
  }

  private static String growth(Complexity order) {
    String named =
        switch (order.text()) {
          case "1" -> "CONSTANT";
          case "log n" -> "LOGARITHMIC";
          case "n" -> "LINEAR";
          case "n log n" -> "N_LOG_N";
          case "n²" -> "QUADRATIC";
          default ->
              "power(%s)%s"
                  .formatted(
                      BigDecimal.valueOf(Objects.requireNonNull(order.exponent()))
                          .stripTrailingZeros(),
                      ".timesLog()".repeat(Objects.requireNonNull(order.logs())));
        };
    return "tally.api.Growth." + named;
  }

  private String test(int points, String title, String name, String parameter, String body) {
    return String.format(
        Locale.ROOT,
        "@org.junit.jupiter.api.Test\n@tally.api.Points(%d)\n@org.junit.jupiter.api.DisplayName(\"%s: %s\")\nvoid %s(tally.api.%s) {\n  %s\n}\n",
        points,
        method.name(),
        title,
        name,
        parameter,
        body);
  }
}
