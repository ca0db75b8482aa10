package tally.engine.export.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.engine.export.gradebook.Exports.fill;
import static tally.engine.export.gradebook.Exports.grade;
import static tally.engine.export.gradebook.Exports.text;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.export.gradebook.FilledGradebook.Finding;
import tally.protocol.util.UsageException;

class CanvasGradebookTest {
  private static final String HEAD =
      """
      Student,ID,SIS User ID,SIS Login ID,Section,Lab 1 (5520),Lab 2 (5521),Final Grade Essay (5522)
      ,,,,,,Manual Posting,
          Points Possible,,,,,5.00,20.00,10.00
      """;
  private static final String EXPORT =
      HEAD
          + """
          "Example, Ada",4101,00123,aexample,A,4.50,,
          "Example, Ada",4109,00129,aexample2,A,,3.00,
          "Núñez, Zoë",4102,00124,znunez,A,,,
          "Excused, Eve",4103,00125,eve,A,,EX,
          """;

  @Test
  void fillsOneColumnScaledAndLeavesOutTheRest() {
    FilledGradebook filled =
        fill(
            EXPORT,
            "Lab 2",
            grade("exampleada", "4101", "7.5"),
            grade("excusedeve", "4103", "1"),
            grade("gone", "4999", "1"));
    assertThat(text(filled))
        .isEqualTo(HEAD + "\"Example, Ada\",4101,00123,aexample,A,4.50,15.00,\n");
    assertThat(filled.summary())
        .contains(
            "1 of 4",
            "out of 20",
            "gone is not in the export",
            "Eve (4103) is excused",
            "Zoë (4102)");
  }

  @ParameterizedTest
  @CsvSource({
    "znunez,",
    "4102,",
    "Zoë Núñez,",
    "nunez_zoe,",
    "Zoë Núñez,124",
    "znunez,znunez",
    "octocat,'Núñez, Zoë'",
    "octocat,Zoe Nunez",
    "team3,4102"
  })
  void matchesByIdLoginOrName(String id, String lmsId) {
    assertThat(text(fill(EXPORT, "lab 2", grade(id, lmsId, "5")))).endsWith("znunez,A,,10.00,\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Ada Example,,AMBIGUOUS",
    "octocat,'Example, Ada',AMBIGUOUS",
    "octocat,zoenunez,UNMATCHED",
    "núñezzoë,4999,UNMATCHED",
    "Bob Other,4102,UNMATCHED",
    "Zoë,,UNMATCHED"
  })
  void neverGuesses(String id, String lmsId, Finding finding) {
    FilledGradebook filled = fill(EXPORT, "Lab 2", grade(id, lmsId, "5"));
    assertThat(text(filled)).isEqualTo(HEAD);
    assertThat(filled.of(finding)).singleElement().asString().startsWith(id);
  }

  @Test
  void twoSubmissionsForOneRowAreBothLeftOut() {
    FilledGradebook filled =
        fill(EXPORT, "Lab 2", grade("znunez", null, "5"), grade("Zoë Núñez", null, "6"));
    assertThat(text(filled)).isEqualTo(HEAD);
    assertThat(filled.of(Finding.AMBIGUOUS))
        .singleElement()
        .asString()
        .contains("znunez and Zoë Núñez");
  }

  @Test
  void aGraderErrorIsNeverAZero() {
    FilledGradebook filled =
        fill(
            EXPORT,
            "Lab 2",
            new Grade(
                "znunez",
                null,
                BigDecimal.ZERO,
                BigDecimal.TEN,
                true,
                List.of(),
                null,
                false,
                List.of()));
    assertThat(text(filled)).isEqualTo(HEAD);
    assertThat(filled.of(Finding.GRADER_ERROR)).containsExactly("znunez");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,\ufeff",
    "UTF-16LE,\ufeff",
    "UTF-16BE,\ufeff",
    "UTF-16LE,''",
    "windows-1252,''"
  })
  void writesUtf8HoweverASpreadsheetSavedTheExport(String charset, String mark) {
    String head = "LastName;FirstName;ID;Section;Lab 2 (1)\r\n    Points Possible;;;;12,50\r\n";
    String export = mark + "Grades\r\n" + head + ";;;;\r\n\r\nNúñez;Zoë;4102;A;;;\r\n";
    FilledGradebook filled =
        fill(export.getBytes(Charset.forName(charset)), "Lab 2", grade("Zoë Núñez", null, "5"));
    assertThat(text(filled))
        .isEqualTo((charset.equals("UTF-8") ? mark : "") + head + "Núñez;Zoë;4102;A;6,25\r\n");
  }

  @Test
  void tabsBecomeCommas() {
    FilledGradebook filled =
        fill(
            "Student\tID\tSection\tLab (1)\rExample, Ada\t1\tA\t\r",
            "Lab",
            grade("exampleada", "1", "5"));
    assertThat(text(filled))
        .isEqualTo("Student,ID,Section,Lab (1)\r\n\"Example, Ada\",1,A,5.00\r\n");
    assertThat(filled.summary()).contains("with commas between cells, as the site needs");
  }

  @Test
  void findsThePointsInAnotherLanguageAndNamesDespiteAStrayByte() {
    byte[] export =
        "Student,ID,Section,Lab (1)\n    Mögliche Punkte,,,20\nZoë Núñez,1,?,\n".getBytes(UTF_8);
    export[export.length - 3] = (byte) 0x81;
    assertThat(text(fill(export, "Lab", grade("Zoë Núñez", null, "5")))).endsWith(",10.00\n");
  }

  @Test
  void keepsDecimalPointsBesideSemicolons() {
    String head = "Student;ID;Section;Lab (1)\nPoints Possible;;;1,000.00\n";
    assertThat(text(fill(head + "Ada;1;;2.50\n", "Lab", grade("ada", "1", "10"))))
        .endsWith("Ada;1;;1000.00\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Student,ID,Section,Lab 1 (1)|Lab 2|Lab 1 (1)",
        "Student,ID,Section,Lab (1),Lab (2)|Lab|whole header",
        "Student,ID,Section,Lab (1)|ID|no grade column",
        "Student,ID,Section,Final Grade Essay (1)|Final Grade Essay|rename it",
        "Student,ID,SIS User ID,Section,Lab (1)|Lab|would reject",
        "Who,Score|Score|not one that Tally knows",
        "Student,ID,\"Section|Lab|not valid CSV"
      })
  void refusesWhatCanvasWouldMisread(String header, String column, String message) {
    assertThatThrownBy(() -> fill(header + "\n", column))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "0,true",
    "0.00,true",
    "20,true",
    "B+,true",
    "complete,true",
    "15,false",
    "15.000,false",
    "-,false",
    "'',false"
  })
  void listsEveryGradeThatItReplaces(String earlier, boolean listed) {
    String export = HEAD + "Ada Example,4101,1,ada,A,," + earlier + ",\n";
    assertThat(fill(export, "Lab 2", grade("ada", null, "7.5")).of(Finding.REPLACED))
        .isEqualTo(
            listed ? List.of("Ada Example (4101) goes from " + earlier + " to 15.00") : List.of());
  }
}
