package tally.engine.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.util.Digest;

/**
 * The students who failed an exercise in the same way. They are grouped by what was recorded of
 * each failure, and never by its message.
 *
 * @param label the cause in words, such as: Grows as n² on “sorted” input
 * @param also other faults that just these students have, which likely come from the same mistake
 * @param tests the tests that show it; empty when none ran
 * @param hidden whether students may see none of those tests
 */
public record FailureGroup(
    String label, List<String> also, List<String> tests, boolean hidden, List<Failure> failures) {
  /** One student's failure. It has no check when the work got no further than the compiler. */
  public record Failure(String student, ExerciseResult result, @Nullable CheckResult check) {
    public @Nullable Location location() {
      return check != null
          ? check.location()
          : result.problems().stream()
              .limit(1)
              .map(Problem::location)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }

    public String message() {
      return Objects.requireNonNullElse(check != null ? check.message() : result.message(), "");
    }
  }

  private record Key(String label, @Nullable String test, boolean hidden, int detail) {}

  private record Sharers(Set<String> students, boolean hidden) {}

  /**
   * The largest group first. Causes that the very same students have are one group, named by the
   * one that says most.
   */
  public static List<FailureGroup> of(Map<String, ExerciseResult> byStudent) {
    Map<Key, Map<String, Failure>> failures = new LinkedHashMap<>();
    byStudent.forEach(
        (student, result) -> {
          BiConsumer<Key, @Nullable CheckResult> found =
              (key, check) ->
                  failures
                      .computeIfAbsent(key, unused -> new LinkedHashMap<>())
                      .putIfAbsent(student, new Failure(student, result, check));
          switch (result.status()) {
            case COMPILE_ERROR -> found.accept(new Key("Does not compile", null, false, 0), null);
            case WRONG_SIGNATURE -> found.accept(new Key("Wrong signature", null, false, 0), null);
            case GRADED -> failed(result).forEach(check -> found.accept(keyOf(check), check));
            default -> {}
          }
        });
    Map<Sharers, List<Key>> together = new LinkedHashMap<>();
    failures.forEach(
        (key, members) ->
            together
                .computeIfAbsent(
                    new Sharers(members.keySet(), key.hidden()), unused -> new ArrayList<>())
                .add(key));
    return together.values().stream()
        .map(keys -> joined(keys, failures))
        .sorted(Comparator.comparingInt(group -> -group.failures().size()))
        .toList();
  }

  private static FailureGroup joined(List<Key> keys, Map<Key, Map<String, Failure>> failures) {
    List<Key> ranked = keys.stream().sorted(Comparator.comparingInt(key -> -key.detail())).toList();
    Key lead = ranked.get(0);
    return new FailureGroup(
        lead.label(),
        ranked.stream().map(Key::label).distinct().skip(1).toList(),
        ranked.stream().flatMap(key -> Stream.ofNullable(key.test())).distinct().toList(),
        lead.hidden(),
        List.copyOf(Objects.requireNonNull(failures.get(lead)).values()));
  }

  private static Stream<CheckResult> failed(ExerciseResult result) {
    return result.checks().stream().filter(check -> check.status() != CheckStatus.PASSED);
  }

  private static Key keyOf(CheckResult check) {
    Cause cause = check.cause();
    long detail =
        cause == null
            ? 0
            : Stream.of(cause, cause.family(), cause.order(), cause.exception())
                .filter(Objects::nonNull)
                .count();
    boolean hidden = check.visibility() != Visibility.VISIBLE;
    return new Key(labelOf(check), ReportLine.testName(check), hidden, (int) detail);
  }

  private static String labelOf(CheckResult check) {
    Cause cause = check.cause();
    if (check.status() == CheckStatus.SKIPPED) {
      return "Not run";
    } else if (cause == null) {
      Complexity order = check.complexity();
      return order == null ? "Fails" : "Fails, and grows as " + order.text();
    }
    String order = cause.order() == null ? "" : " (" + cause.order() + ")";
    String what =
        switch (cause.kind()) {
          case ANSWER -> "Wrong answer";
          case EXCEPTION ->
              "Throws " + Objects.requireNonNullElse(cause.exception(), "an exception");
          case GROWTH ->
              cause.order() == null ? "Does not grow as asked" : "Grows as " + cause.order();
          case QUALITY -> "A poor answer";
          case BOUND -> "Over the limit" + order;
          case DEPTH -> "Recurses too deep";
          case BUDGET -> "Runs out of steps or memory" + order;
          case REFUSED -> "Makes a call that is not allowed";
        };
    boolean restsOnInput = cause.kind() != Cause.Kind.REFUSED;
    return cause.family() == null || !restsOnInput
        ? what
        : what + " on “" + cause.family() + "” input";
  }

  /** The same for the same cause, in any run. */
  public String id() {
    Digest digest = new Digest().add(failures.get(0).result().id()).add(label);
    Stream.concat(also.stream(), tests.stream()).forEach(digest::add);
    return digest.hex().substring(0, 12);
  }

  /** Such as: “sorts”, “is stable” and 2 more. */
  public String someTests(int most) {
    return Wording.some(tests.stream().map(test -> "“" + test + "”").toList(), most);
  }

  public List<String> students() {
    return failures.stream().map(Failure::student).toList();
  }

  public FailureGroup among(Set<String> students) {
    List<Failure> theirs = failures.stream().filter(it -> students.contains(it.student())).toList();
    return new FailureGroup(label, also, tests, hidden, theirs);
  }
}
