package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.submissions.Uploads.graded;
import static tally.engine.submissions.Uploads.readClass;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.write;
import static tally.engine.submissions.Uploads.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.Submission;
import tally.engine.text.DateOrder;

/** Which attempt is the latest, and when it was handed in. */
class SeveralAttemptsTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' - '|9 September 2025 310 PM|13 September 2025 310 PM|/",
        "' - '|Sep 13, 2025 9_05 AM|Sep 13, 2025 3_10 PM|/",
        "' - '|Sep 13, 2025 9_05 AM|Sep 13, 2025 3_10 PM|' - '",
        "' - '|30 août 2025 9h05|13 sept. 2025 15h10|' - '",
        "' - '|9-9-2025 905|13-9-2025 1510|/",
        "' - '|9_2_2025 905 AM|9_13_2025 310 PM|/",
        "' - '|2025年9月9日 上午905|2025年9月13日 下午310|/",
        "' 100000001- '|Sep 9, 2025 910 PM|Sep 13, 2025 310 PM|/",
        "_|Sep 9, 2025 9_10 PM|Sep 13, 2025 3_10 PM|_"
      })
  void brightspaceInAnyLocale(String gap, String older, String newer, String beforeFile)
      throws IOException {
    String stem = "1101-700 - Ada May" + gap;
    write(
        folder,
        stem + older + beforeFile + "Sort.java",
        sort(0),
        stem + newer + beforeFile + "Sort.java",
        sort(1));
    assertThat(readClass(folder))
        .extracting(
            Submission::id,
            Submission::lmsId,
            Uploads::graded,
            Submission::attention,
            it -> it.origin().time())
        .containsExactly(tuple("Ada May", "1101", sort(1), List.of(), "2025-09-13T15:10"));
  }

  @Test
  void aDateThatReadsTwoWaysIsNeverGuessedInSilence() throws IOException {
    write(
        folder,
        "1-7 - Ada - 3-2-2026 915/Sort.java",
        sort(1),
        "1-7 - Ada - 2-3-2026 915/Sort.java",
        sort(2));
    Submission unsettled = readClass(folder).get(0);
    assertThat(unsettled.attention()).singleElement().asString().contains("two ways", "dateOrder");
    assertThat(unsettled.origin().time()).isNull();
    assertThat(unsettled.origin().timeDoubt()).contains("2026-03-02", "2026-02-03", "dateOrder");

    Submission settled =
        new Intake(null).readClass(List.of(folder), DateOrder.MDY, Set.of(), name -> {}).get(0);
    assertThat(graded(settled)).isEqualTo(sort(1));
    assertThat(settled.origin().handedIn(BERLIN)).contains(Instant.parse("2026-03-02T08:15:00Z"));

    write(folder, "2-7 - Ben - 2-13-2026 915/Sort.java", sort(3));
    assertThat(readClass(folder).get(0)).isEqualTo(settled);
  }

  @Test
  void aReportSentLaterDoesNotMakeTheCodeLate() throws IOException {
    write(
        folder,
        "Lab_ada_attempt_2026-03-02-21-15-07_Sort.java",
        sort(1),
        "Lab_ada_attempt_2026-03-09-08-00-00_report.pdf",
        "");
    assertThat(readClass(folder).get(0).origin().time()).isEqualTo("2026-03-02T21:15:07");
  }

  @Test
  void gradescopeGivesAZonedTimeAndTheTeam() throws IOException {
    String index =
        """
        submission_1:
          :submitters:
          - :name: Ada
          - :name: Ben
          :created_at: 2026-03-02 21:15:07.123456000 -08:00
        """;
    write(folder, "submission_metadata.yml", index, "submission_1/Sort.java", sort(1));
    assertThat(readClass(folder))
        .extracting(it -> it.origin().teammates(), it -> it.origin().handedIn(BERLIN).orElseThrow())
        .containsExactly(
            tuple(List.of("Ben"), Instant.parse("2026-03-03T05:15:07Z")),
            tuple(List.of("Ada"), Instant.parse("2026-03-03T05:15:07Z")));
  }

  @Test
  void canvasTakesTheHigherAttachmentWhateverItsName() throws IOException {
    write(
        folder,
        "ada_5301_900203_lab2.zip",
        zip("Sort.java", sort(0)),
        "ada_LATE_5301_900301_lab2-fixed.zip",
        zip("Sort.java", sort(1)),
        "ben_5302_900204_Sort.java",
        sort(0),
        "ben_5302_900302_all.zip",
        zip("deep/er/Sort.java", sort(2)),
        "cy_5303_900205_z.zip",
        zip("Sort.java", sort(0)),
        "cy_5303_900206_z-1.zip",
        zip("Sort.java", sort(0)),
        "cy_5303_900207_Fixed.java",
        sort(3),
        "di_5304_900208_Sort.java",
        sort(4),
        "di_5304_900209_Sort-old.java",
        sort(0));
    assertThat(readClass(folder))
        .extracting(Uploads::graded)
        .containsExactly(sort(1), sort(2), sort(3), sort(4));
  }

  @Test
  void aCanvasQuizHasAStudentForEachUser() throws IOException {
    write(
        folder,
        "example_ada5301_question_77001_880001_Sort.java",
        sort(1),
        "example_ada5301_question_77002_880002_Helper.java",
        "class Helper {}",
        "_5302_question_77001_880003_my_1_2_lab.zip",
        zip("Sort.java", sort(2)));
    assertThat(readClass(folder))
        .extracting(Submission::id, Submission::lmsId, Submission::late, Uploads::graded)
        .containsExactly(
            tuple("5302", "5302", null, sort(2)), tuple("example_ada", "5301", null, sort(1)));
  }
}
