package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.model.Fingerprint;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.SubmissionResult;

class SameWorkTest {
  @TempDir Path out;

  private static SubmissionResult wrote(String id, String author, String code) {
    return student(
        id,
        graded("power", passed("raises", 10))
            .with(new Fingerprint(code, author, null, List.of(), List.of(), List.of())));
  }

  /** A class in which the first few students share a solution. */
  private static SameWork sharing(int few, int all) {
    return new SameWork(
        results(
            IntStream.range(0, all)
                .mapToObj(i -> wrote("s" + i, "s" + i, i < few ? "shared" : "own" + i))
                .toArray(SubmissionResult[]::new)));
  }

  @Test
  void aSolutionIsCommonOnlyWhenManyOfTheClassHaveIt() {
    assertThat(sharing(4, 4).listed()).hasSize(1);
    assertThat(sharing(5, 20).listed()).isEmpty();
    assertThat(sharing(5, 20).crowds()).hasSize(1);
    assertThat(sharing(12, 2000).listed())
        .singleElement()
        .satisfies(it -> assertThat(it.copies()).hasSize(12));
  }

  @Test
  void aGroupMatchesOthersButNotItself() throws IOException {
    SubmissionResult ada = wrote("ada", "ada", "x");
    SubmissionResult ben = wrote("ben", "ada", "x");
    SubmissionResult cal = wrote("cal", "cal", "x");
    Results results = results(ada, ben, cal);
    assertThat(new SameWork(results).as("ben", ben.exercises().get(0))).containsExactly("cal");
    assertThat(new SameWork(results).as("cal", cal.exercises().get(0)))
        .containsExactly("ada", "ben");

    ReportFiles.writeClass(results, List.of(), out);
    assertThat(out.resolve("same-work.html")).exists();
    assertThat(out.resolve("graded-sources/power/cal")).isNotEmptyDirectory();
    assertThat(out.resolve("graded-sources/power/ben")).doesNotExist();

    ReportFiles.writeClass(results(ada, ben), List.of(), out);
    assertThat(out.resolve("same-work.html")).doesNotExist();
    assertThat(out.resolve("graded-sources/power/cal")).doesNotExist();
  }
}
