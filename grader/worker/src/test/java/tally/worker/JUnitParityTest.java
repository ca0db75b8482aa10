package tally.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.UniqueId;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckStatus;

/**
 * Runs the suites in {@code resources/suites} under Tally and under JUnit's own launcher, and
 * compares the verdicts test by test. Each paragraph of those files is a class.
 */
class JUnitParityTest extends InWorkshop {
  private static final String SUM =
      "public class Sum { public static long upTo(int n) { %s if (n < 0) throw new IllegalArgumentException(\"negative\"); return n * (n + 1L) / 2; } }";

  private static final List<String> FAULTS =
      List.of(
          "",
          "if (n == 3) return 7;",
          "if (n == 2 || n < 0) return 0;",
          "if (n == 4) throw new IllegalStateException();");

  @Test
  void everyTestGetsTheVerdictOfJUnitsOwnLauncher(@TempDir Path classes) throws IOException {
    for (String suite : List.of("three", "four", "jupiter")) {
      writeChecks(suite);
    }
    PreparedExercise prepared = workshop.reference(SUM.formatted("")).checks("class SampleTest {}");
    PlainJUnit.compile(classes, workshop.path("checks"), workshop.path("reference"));
    Map<UniqueId, String> tests = PlainJUnit.run(classes).passed();
    // JUnit runs an enclosed class twice: on its own, and through the class around it.
    tests.values().remove("Enclosed4.three");

    assertThat(tests).hasSizeGreaterThan(100);
    assertThat(prepared.remarks()).noneMatch(Remark::failsVerification);
    SoftAssertions softly = new SoftAssertions();
    for (String fault : FAULTS) {
      workshop.reference(SUM.formatted(fault));
      PlainJUnit.compile(classes, workshop.path("reference"));
      PlainJUnit junit = PlainJUnit.run(classes);
      Map<String, List<CheckStatus>> expected = new TreeMap<>();
      tests.forEach((id, method) -> add(expected, method, junit.verdictOn(id)));

      Map<String, Outcome> outcomes = workshop.grade(SUM.formatted(fault)).byId();
      Map<String, List<CheckStatus>> found = new TreeMap<>();
      prepared
          .plan()
          .forEach(check -> add(found, methodOf(check), outcomes.get(check.id()).status()));

      softly
          .assertThat(lines(found))
          .as(fault)
          .containsExactlyInAnyOrderElementsOf(lines(expected));
    }
    softly.assertAll();
  }

  private void writeChecks(String suite) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/suites/" + suite + ".txt")) {
      List<String> paragraphs = List.of(new String(in.readAllBytes(), UTF_8).split("\\R\\R"));
      for (String type : paragraphs.subList(1, paragraphs.size())) {
        String name = type.replaceFirst("(?s).*?(?:class|interface) (\\w+).*", "$1");
        workshop.file("checks/" + name + ".java", paragraphs.get(0) + "\n" + type);
      }
    }
  }

  private static String methodOf(PlannedCheck check) {
    UniqueId id = UniqueId.parse(check.method());
    return id.getSegments().get(1).getValue()
        + "."
        + id.getLastSegment().getValue().replaceAll(".*#|\\(.*", "");
  }

  private static void add(Map<String, List<CheckStatus>> cases, String method, CheckStatus status) {
    cases.computeIfAbsent(method, unused -> new ArrayList<>()).add(status);
  }

  private static List<String> lines(Map<String, List<CheckStatus>> cases) {
    return cases.entrySet().stream().map(Object::toString).toList();
  }
}
