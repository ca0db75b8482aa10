package tally.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.overridden;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

class ReportFilesTest {
  @TempDir Path out;

  private List<List<String>> csv() throws IOException {
    String text = Files.readString(out.resolve("grades.csv"));
    assertThat(text).startsWith("\uFEFF").endsWith("\r\n");
    return new CsvMapper()
        .readerForListOf(String.class)
        .with(CsvParser.Feature.WRAP_AS_ARRAY)
        .<List<String>>readValues(text.substring(1))
        .readAll();
  }

  @Test
  void theSpreadsheetHasNoFormulaAndNoFalseZero() throws IOException {
    ReportFiles.writeClass(
        results(
            student("=1+1", karatsuba(3)),
            student("Núñez, \"Zoë\";@x", overridden(karatsuba(4), 8, "regrade")),
            student("cy", unrun("karatsuba", ExerciseStatus.GRADER_ERROR, "The worker died."))),
        List.of(),
        out);
    List<List<String>> rows = csv();
    assertThat(rows).allMatch(row -> row.size() == 8);
    assertThat(rows.get(0)).startsWith("student", "karatsuba", "total", "out of");
    assertThat(rows.get(1)).startsWith("'=1+1", "10.0", "10.0", "10");
    assertThat(rows.get(2)).startsWith("Núñez, \"Zoë\";'@x", "8.0");
    assertThat(rows.get(2).get(6)).contains("measured 5.0", "regrade");
    assertThat(rows.get(3)).startsWith("cy", "not graded", "not graded");
    assertThat(rows.subList(1, 4)).allMatch(row -> Files.exists(out.resolve(row.get(7))));
  }

  @Test
  void pagesAreNamedAfterTheirStudents() {
    assertThat(PageNames.of(List.of("ada", "Zoë Núñez", "../up", "CON")))
        .containsValues("ada.html", "Zoe-Nunez.html", "up.html", "_CON.html");
  }

  @Property(seed = "1", tries = 200)
  void pageNamesArePortableAndDistinct(
      @ForAll @Size(max = 30)
          List<@Chars({'a', 'A', 'á', '李', '/', '.', ' ', '-'}) @StringLength(max = 3) String>
              ids) {
    List<String> distinct = ids.stream().distinct().toList();
    assertThat(PageNames.of(distinct).values().stream().map(n -> n.toLowerCase(Locale.ROOT)))
        .hasSameSizeAs(distinct)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z_][a-z0-9.-]*\\.html"));
  }

  @Test
  void aSecondRunRemovesItsStalePagesAndTouchesNothingElse() throws IOException {
    SubmissionResult ada = student("ada", karatsuba(3));
    ReportFiles.writeClass(results(ada, student("bob", karatsuba(4))), List.of(), out);
    Path mine = Files.writeString(out.resolve("students/notes.html"), "<p>mine");
    Path page = Files.setLastModifiedTime(out.resolve("students/ada.html"), FileTime.fromMillis(0));
    ReportFiles.writeClass(results(ada), List.of(), out);
    assertThat(out.resolve("students/bob.html")).doesNotExist();
    assertThat(mine).exists();
    assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();
  }

  @Test
  void aStudentsPageHoldsNothingHiddenAndNobodyElse() throws IOException {
    ExerciseResult exercise =
        graded("karatsuba", passed("open", 5), growth("secret", 7, Visibility.HIDDEN));
    Results results = results(student("ada", exercise), student("zachary", karatsuba(3)));
    ReportFiles.writeClass(results, List.of(), out);
    String page = Files.readString(out.resolve("students/ada.html"));
    assertThat(page)
        .contains("1 check is not shown", "You earned 0.0 / 5 there", "5.0 / 10")
        .doesNotContain("secret", "7 T(n/2)", "<svg", "Arrays.copyOf", "zachary", "staff");
    assertThat(out.resolve("index.html")).content(UTF_8).contains("secret", "7 T(n/2)", "Odd.call");
    assertThat(out.resolve("staff/ada.html")).content(UTF_8).contains("secret", "for staff only");
    assertThat(out.resolve("staff/zachary.html")).doesNotExist();
    assertThat(ReportFiles.writeStudent(results, out))
        .content(UTF_8)
        .contains("5.0 / 5")
        .doesNotContain("secret", "/ 10");
  }
}
