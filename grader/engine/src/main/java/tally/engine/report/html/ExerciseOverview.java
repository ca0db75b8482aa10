package tally.engine.report.html;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.report.summary.ExerciseStatistics;
import tally.engine.report.summary.FailureGroup;
import tally.engine.report.summary.ReportLine;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Profile;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;

/** One exercise on the staff's page: its scores, and what the class got wrong. */
record ExerciseOverview(ExerciseStatistics standing) {
  record Group(String label, List<String> students) {}

  /** A bar of the histogram; its height is a share of the tallest. */
  record Bin(String label, int count, double height) {}

  /** Ten bins of a tenth of the points each, and one for full marks alone. */
  List<Bin> bins() {
    int[] counts = new int[11];
    for (ExerciseResult result : standing.scored().values()) {
      counts[StatusBadge.percent(result.score(), result.maxScore()) / 10]++;
    }
    double most = Math.max(1, Arrays.stream(counts).max().orElse(1));
    BigDecimal tenth = standing.exercise().maxScore().movePointLeft(1);
    List<Bin> bins = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      String label = ScoreFormat.maximum(tenth.multiply(BigDecimal.valueOf(i)));
      bins.add(new Bin(label, counts[i], counts[i] / most));
    }
    return bins;
  }

  String binsInWords() {
    return bins().stream()
        .filter(bin -> bin.count() > 0)
        .map(bin -> bin.count() + " from " + bin.label())
        .collect(Collectors.joining(", ", "Students by score: ", ""));
  }

  /** The students whom the figures leave out, by the reason. */
  List<Group> uncounted() {
    Map<String, ExerciseResult> others = new LinkedHashMap<>(standing.byStudent());
    others.keySet().removeAll(standing.scored().keySet());
    return groups(
        others,
        result ->
            Stream.of(
                result.status() == ExerciseStatus.MISSING || ScoreFormat.isPending(result)
                    ? Wording.of(result.status())
                    : "excused"));
  }

  List<FailureGroup> causes() {
    return FailureGroup.of(standing.scored());
  }

  String figures() {
    return "%s · %d with full marks · mean %s / %s"
        .formatted(
            Wording.count(standing.scored().size(), "student", "students"),
            standing.fullMarks(),
            standing.mean(),
            ScoreFormat.maximum(standing.exercise().maxScore()));
  }

  /** The students by their order of growth, for each test that measured one. */
  Map<String, List<Group>> orders() {
    Map<String, List<Group>> byTest = new LinkedHashMap<>();
    standing.scored().values().stream()
        .flatMap(result -> result.checks().stream())
        .filter(check -> check.complexity() != null)
        .map(ReportLine::testName)
        .forEach(test -> byTest.computeIfAbsent(test, this::ordersIn));
    return byTest;
  }

  private List<Group> ordersIn(String test) {
    return groups(
        standing.scored(),
        result -> casesOf(result, test).flatMap(ExerciseOverview::orderOf).distinct());
  }

  /** Those who pass with no order named are listed too, so that the groups add up. */
  private static Stream<String> orderOf(CheckResult check) {
    Complexity order = check.complexity();
    if (order != null) {
      return Stream.of(order.text());
    }
    boolean measured = check.status() == CheckStatus.PASSED && !check.measurements().isEmpty();
    return measured ? Stream.of("of no clear order") : Stream.empty();
  }

  /** Whether everyone in the group passed the test. */
  boolean allPassed(Group group, String test) {
    return group.students().stream()
        .flatMap(student -> Stream.ofNullable(standing.byStudent().get(student)))
        .flatMap(result -> casesOf(result, test))
        .allMatch(check -> check.status() == CheckStatus.PASSED);
  }

  private static Stream<CheckResult> casesOf(ExerciseResult result, String test) {
    return result.checks().stream().filter(check -> ReportLine.testName(check).equals(test));
  }

  List<Group> recurrences() {
    return groups(
        standing.scored(), result -> Stream.ofNullable(result.recurrence()).map(Recurrence::shown));
  }

  boolean isTheReferences(Group recurrence) {
    return recurrence.students().stream()
        .limit(1)
        .flatMap(student -> Stream.ofNullable(standing.byStudent().get(student)))
        .flatMap(result -> result.checks().stream())
        .map(CheckResult::profile)
        .filter(Objects::nonNull)
        .map(Profile::referenceRecursion)
        .filter(Objects::nonNull)
        .map(Recursion::recurrence)
        .anyMatch(theirs -> theirs != null && theirs.shown().equals(recurrence.label()));
  }

  int percentOf(List<String> students) {
    return Math.min(100, 100 * students.size() / Math.max(1, standing.scored().size()));
  }

  /** The largest group first. */
  private static List<Group> groups(
      Map<String, ExerciseResult> students, Function<ExerciseResult, Stream<String>> labels) {
    Map<String, Group> groups = new LinkedHashMap<>();
    students.forEach(
        (student, result) -> {
          for (String label : labels.apply(result).toList()) {
            groups
                .computeIfAbsent(label, it -> new Group(it, new ArrayList<>()))
                .students()
                .add(student);
          }
        });
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.students().size()))
        .toList();
  }
}
