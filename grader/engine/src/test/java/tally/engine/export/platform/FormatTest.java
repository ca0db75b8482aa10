package tally.engine.export.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

/** What holds for every platform. */
class FormatTest {
  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThat(Format.named("junit-xml")).isEqualTo(Format.JUNIT_XML);
    assertThatThrownBy(() -> Format.named("canvas"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("gradescope, prairielearn, autolab, vpl, github, junit-xml");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GRADESCOPE")
  void hiddenChecksAreLeftOut(Format format) {
    ExerciseResult exercise =
        graded(
            "k",
            failed("open", 1, "told"),
            growth("secret", 7, Visibility.HIDDEN),
            check("secret", CheckStatus.FAILED, 1, "secret", "secret", Visibility.AFTER_DUE_DATE));
    assertThat(format.render(results(student("ada", exercise)), Path.of(""), Map.of()))
        .contains("told", "2 checks are not shown")
        .doesNotContain("secret", "T(n/2)");
  }

  @ParameterizedTest
  @EnumSource
  void aFloodStaysWithinTheLimits(Format format) {
    String flood = ("\0語".repeat(100) + "\n").repeat(10);
    CheckResult[] checks =
        IntStream.range(0, 1500)
            .mapToObj(
                i ->
                    check(
                        "語".repeat(150) + i,
                        CheckStatus.FAILED,
                        1,
                        i + flood,
                        flood,
                        Visibility.VISIBLE))
            .toArray(CheckResult[]::new);
    String text =
        format.render(results(student("ada", graded("k", checks))), Path.of(""), Map.of());
    int limit = format == Format.JUNIT_XML || format == Format.GRADESCOPE ? 30_000_000 : 1_000_000;
    assertThat(text.getBytes(UTF_8).length).isLessThan(limit);
    assertThat(text.contains("\0")).isFalse();
    if (format == Format.AUTOLAB) {
      assertThat(text.lines().count()).isLessThan(10_000);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFailureSaysWhyAndBlamesNobody(Format format) {
    assertThat(format.failure("The disk is full.", List.of("k"), Map.of()))
        .contains("The disk is full.", "this is not a grade")
        .endsWith("\n");
  }
}
