package tally.engine.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.Results;
import tally.engine.model.ScoreOverride;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.CountsOverBound;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.GrowthTarget;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.protocol.outcome.TreeLevel;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/** Results made to order, for the tests of reports and platforms. */
public final class SampleReports {
  /** Text that means something to HTML, XML, a terminal, a spreadsheet or a platform. */
  public static final String MARKUP =
      "</pre></script><img src=x onerror=\"document.title='run'\"><b id=planted>&amp; ]]> \033[2J";

  private static final Location CALL = new Location("Karatsuba.java", 3);
  private static final TextFile SOURCE =
      new TextFile(
          "src/main/Karatsuba.java",
          "class Karatsuba {\n  // " + MARKUP + "\n  int[] low = multiply(a, b);\n}\n");

  private SampleReports() {}

  public static CheckResult passed(String name, double points) {
    return check(name, CheckStatus.PASSED, points, null, "", Visibility.VISIBLE);
  }

  public static CheckResult failed(String name, double points, String message) {
    return check(name, CheckStatus.FAILED, points, message, "", Visibility.VISIBLE);
  }

  public static CheckResult check(
      String name,
      CheckStatus status,
      double points,
      String message,
      String output,
      Visibility visibility) {
    boolean passed = status == CheckStatus.PASSED;
    return new CheckResult(
        name,
        CheckKind.CORRECTNESS,
        status,
        BigDecimal.valueOf(passed ? points : 0),
        BigDecimal.valueOf(points),
        message,
        List.of(),
        visibility,
        passed ? null : CALL,
        output,
        List.of(),
        null,
        List.of(),
        null,
        false);
  }

  /** A five-point growth check on code that makes this many half-size calls. Three pass. */
  public static CheckResult growth(String name, int calls, Visibility visibility) {
    List<Measurement> rungs = new ArrayList<>();
    for (int level = 4; level <= 9; level++) {
      long reference = 240 * (long) Math.pow(3, level);
      long own = 130 * (long) Math.pow(calls, level);
      rungs.add(new Measurement("steps", "random", 1 << level, own, reference));
    }
    Recursion recursion = recursion(calls);
    boolean passed = calls <= 3;
    return new CheckResult(
        name,
        CheckKind.COST,
        passed ? CheckStatus.PASSED : CheckStatus.FAILED,
        BigDecimal.valueOf(passed ? 5 : 0),
        BigDecimal.valueOf(5),
        passed ? null : "Too steep.\nYour code behaves like   " + recursion.recurrence().text(),
        rungs,
        visibility,
        passed ? null : CALL,
        "",
        calls > 4 ? List.of("Odd.call") : List.of(),
        new Profile(
            new GrowthTarget("steps", 1.585, 0, "n^1.585"),
            recursion,
            recursion(3),
            List.of(
                new LineSteps(new Location(CALL.file(), 1), 1, null),
                new LineSteps(CALL, calls - 1, "Arrays.copyOf")),
            new Complexity(null, null, passed ? "n^1.585" : calls == 4 ? "n²" : "n^2.322"),
            new CountsOverBound(
                "steps",
                "random",
                "n^1.585",
                rungs.stream()
                    .filter(rung -> rung.family().equals("random"))
                    .map(
                        rung ->
                            new CountsOverBound.Point(
                                rung.n(),
                                2,
                                (double) rung.count(),
                                Math.pow(rung.n(), 1.585),
                                null))
                    .toList(),
                false,
                null)),
        List.of(),
        null,
        false);
  }

  private static Recursion recursion(int calls) {
    List<TreeLevel> levels = new ArrayList<>();
    for (int depth = 0; depth <= 9; depth++) {
      long nodes = (long) Math.pow(calls, depth);
      levels.add(new TreeLevel(nodes, 512L >> depth, 40 * nodes * (512 >> depth)));
    }
    Recurrence recurrence =
        new Recurrence(calls, 2, 1, 0, "T(n) = " + calls + " T(n/2) + Θ(n)", null);
    return new Recursion("random", 512, recurrence, "The leaves dominate.", List.of(CALL), levels);
  }

  public static ExerciseResult graded(String id, CheckResult... checks) {
    List<CheckResult> all = List.of(checks);
    Recurrence recurrence =
        all.stream()
            .map(CheckResult::profile)
            .filter(Objects::nonNull)
            .map(profile -> profile.recursion().recurrence())
            .findFirst()
            .orElse(null);
    return new ExerciseResult(
        id,
        ExerciseStatus.GRADED,
        sum(all, CheckResult::score),
        sum(all, CheckResult::maxScore),
        null,
        all,
        recurrence,
        List.of(),
        null,
        List.of(SOURCE),
        null);
  }

  public static ExerciseResult karatsuba(int calls) {
    return graded(
        "karatsuba",
        passed("multiplies the worked examples", 5),
        growth("steps grow like n^1.585", calls, Visibility.VISIBLE));
  }

  /** A ten-point exercise whose checks never ran. */
  public static ExerciseResult unrun(String id, ExerciseStatus status, String message) {
    boolean compiling = status == ExerciseStatus.COMPILE_ERROR;
    return new ExerciseResult(
        id,
        status,
        BigDecimal.ZERO,
        BigDecimal.TEN,
        message,
        List.of(check("unrun", CheckStatus.SKIPPED, 10, message, "", Visibility.VISIBLE)),
        null,
        compiling ? List.of(Problem.of(CALL, message)) : List.of(),
        null,
        compiling ? List.of(SOURCE) : List.of(),
        null);
  }

  public static ExerciseResult overridden(ExerciseResult exercise, double score, String reason) {
    return new ExerciseResult(
        exercise.id(),
        exercise.status(),
        BigDecimal.valueOf(score),
        exercise.maxScore(),
        exercise.message(),
        exercise.checks(),
        exercise.recurrence(),
        exercise.problems(),
        new ScoreOverride(exercise.score(), reason),
        exercise.sources(),
        null);
  }

  public static SubmissionResult student(String id, ExerciseResult... exercises) {
    return flagged(id, List.of(), exercises);
  }

  public static SubmissionResult flagged(
      String id, List<String> attention, ExerciseResult... exercises) {
    List<ExerciseResult> all = List.of(exercises);
    return new SubmissionResult(
        id,
        null,
        null,
        sum(all, ExerciseResult::score),
        sum(all, ExerciseResult::maxScore),
        List.of(),
        attention,
        all,
        null);
  }

  public static Results results(SubmissionResult... students) {
    List<ExerciseSummary> exercises = new ArrayList<>();
    for (ExerciseResult exercise : students[0].exercises()) {
      int index = exercises.size();
      long attempts =
          Arrays.stream(students)
              .filter(student -> student.exercises().get(index).status() != ExerciseStatus.MISSING)
              .count();
      exercises.add(
          new ExerciseSummary(
              exercise.id(), "About " + exercise.id(), exercise.maxScore(), (int) attempts));
    }
    return new Results(Results.FORMAT_VERSION, 1, false, exercises, List.of(students), null);
  }

  private static <T> BigDecimal sum(List<T> items, Function<T, BigDecimal> points) {
    return items.stream().map(points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
