package tally.engine.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.SubmissionResult;
import tally.engine.report.html.ExerciseOverview.Group;

class ClassPageTest {
  private static ClassPage page(SubmissionResult... students) {
    return ClassPage.of(results(students), Map.of(), Map.of(), List.of());
  }

  /** All 10 points of the exercise, and a final grade out of 15. */
  private static SubmissionResult withAMark(String id, BigDecimal total) {
    FinalGrade grade =
        new FinalGrade(
            null,
            null,
            id,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            total,
            BigDecimal.valueOf(15));
    return new SubmissionResult(
        id,
        null,
        null,
        BigDecimal.TEN,
        BigDecimal.TEN,
        List.of(),
        List.of(),
        List.of(karatsuba(3)),
        grade);
  }

  @Test
  void countsFullMarksByTheFinalGrade() {
    ClassPage page =
        page(
            withAMark("ada", BigDecimal.valueOf(15)),
            withAMark("ben", BigDecimal.TEN),
            withAMark("excused", null));

    assertThat(page.fullMarks()).isEqualTo(1);
    assertThat(page.counted()).hasSize(2);
    assertThat(page.overviews().get(0).figures()).startsWith("2 students · 2 with full marks");
  }

  @Test
  void listsThoseWhoPassWithNoOrderNamed() {
    CheckResult named = karatsuba(3).checks().get(1);
    CheckResult unnamed =
        new CheckResult(
            named.name(),
            named.kind(),
            named.status(),
            named.score(),
            named.maxScore(),
            null,
            named.measurements(),
            named.visibility(),
            null,
            "",
            List.of(),
            null,
            List.of(),
            null,
            false);

    ClassPage page =
        page(student("ada", karatsuba(3)), student("ben", graded("karatsuba", unnamed)));

    assertThat(page.overviews().get(0).orders().get(named.name()))
        .containsExactlyInAnyOrder(
            new Group("n^1.585", List.of("ada")), new Group("of no clear order", List.of("ben")));
  }
}
