package tally.engine.export.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tally.engine.export.gradebook.Exports.fill;
import static tally.engine.export.gradebook.Exports.grade;
import static tally.engine.export.gradebook.Exports.text;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.export.gradebook.FilledGradebook.Finding;
import tally.protocol.util.UsageException;

class OtherGradebooksTest {
  private static final String WORKSHEET =
      "\ufeffIdentifier,Full name,Email address,Group,Grade,Maximum grade,Grade can be changed,Last"
          + " modified (grade),Feedback comments\n";

  @Test
  void moodleKeepsFeedbackAndDatesAndSkipsLockedGrades() {
    String ada =
        "Participant 5301,Ada Example,a@x.edu,,%s,100.00,Yes,\"Monday, 2 March\",\"Good\r\n"
            + "work\"\n";
    String bob = "Participant 5302,Bob Sample,b@x.edu,,,100.00,No,-,\n";
    FilledGradebook filled =
        fill(
            WORKSHEET + ada.formatted("") + bob,
            "Grade",
            grade("Ada Example", "5301", "7.5"),
            grade("Participant-5302", "5302", "1"));
    assertThat(text(filled)).isEqualTo(WORKSHEET + ada.formatted("75.00"));
    assertThat(filled.of(Finding.HELD)).containsExactly("Bob Sample (5302) has a locked grade");
  }

  @Test
  void aMoodleGroupIdIsNotAParticipantNumber() {
    String members =
        "Participant 1,Ada Example,a@x.edu,Team 3,%1$s,10,Yes,-,\n"
            + "Participant 2,Bob Sample,b@x.edu,Team 3,%1$s,10,Yes,-,\n";
    String others =
        "Participant 77,Cy Other,c@x.edu,Team 4,,10,Yes,-,\n"
            + "Participant 78,Di Other,d@x.edu,Team 4,,10,Yes,-,\n";
    FilledGradebook filled =
        fill(
            WORKSHEET + members.formatted("") + others,
            "Grade",
            grade("Team 3", "77", "8"),
            grade("Team 9", "78", "1"));
    assertThat(text(filled)).isEqualTo(WORKSHEET + members.formatted("8.00"));
    assertThat(filled.of(Finding.UNMATCHED)).singleElement().asString().startsWith("Team 9");
  }

  @Test
  void moodleInAnotherLanguage() {
    String export =
        "ID;Vollständiger Name;E-Mail-Adresse;Status;Bewertung;Bestwertung;Zuletzt geändert"
            + " (Bewertung)\n"
            + "Teilnehmer/in5301;Ada Example;a@x.edu;Abgegeben;%s;20,00;-\n";
    assertThat(text(fill(export.formatted(""), "Bewertung", grade("Ada Example", "5301", "7.25"))))
        .isEqualTo(export.formatted("14,50"));
  }

  @Test
  void moodleGetsNothingAboveItsMaximum() {
    String export = WORKSHEET + "Participant 1,Ada Example,a@x.edu,,%s,10,Yes,-,\n";
    assertThat(text(fill(export.formatted(""), "Grade", grade("Ada Example", "1", "12"))))
        .isEqualTo(export.formatted("10.00"));
  }

  @Test
  void moodlesWholeGradebookGoesByNameAndNeedsAnIdentifier() {
    String head = "First name,Last name,ID number,Email address,Assignment: Lab 2 (Real)\n";
    FilledGradebook filled =
        fill(
            head + "Ada,Example,,a@x.edu,-\nBob,Sample,5301,b@x.edu,-\nCy,Other,,,-\n",
            "Lab 2",
            grade("Ada Example", "5301", "7"),
            grade("Cy Other", "9", "7"));
    assertThat(text(filled)).isEqualTo(head + "Ada,Example,,a@x.edu,7.00\n");
  }

  @Test
  void brightspaceGoesByNameAndDropsWhatItCannotImport() {
    String export =
        """
        OrgDefinedId,Username,Last Name,First Name,Email,Lab 2 Points Grade <Numeric MaxPoints:5 Weight:10>,Lab 2 Weighted Grade <Numeric MaxPoints:5>,End-of-Line Indicator
        #00123,#aexample,Example,Ada,a@x.edu,,,#
        #30412,#bexample,Example,Bob,b@x.edu,,,#
        #1,#lee1,Lee,Sam,c@x.edu,,,#
        #2,#lee2,Lee,Sam,d@x.edu,,,#
        """;
    FilledGradebook filled =
        fill(export, "Lab 2", grade("Ada Example", "30412", "7.5"), grade("Sam Lee", "30413", "1"));
    assertThat(text(filled))
        .isEqualTo(
            """
            OrgDefinedId,Username,Lab 2 Points Grade <Numeric MaxPoints:5 Weight:10>,End-of-Line Indicator
            #00123,#aexample,3.75,#
            """);
    assertThat(filled.of(Finding.AMBIGUOUS)).singleElement().asString().startsWith("Sam Lee");
  }

  @Test
  void brightspaceWithoutNamesMatchesUsernamesOnly() {
    FilledGradebook filled =
        fill(
            "OrgDefinedId,Username,Lab Points Grade\n#7,#ada,\n#8,#bob,\n",
            "Lab Points Grade",
            grade("ada", null, "7"),
            grade("Cy Other", "8", "1"));
    assertThat(text(filled))
        .isEqualTo(
            "OrgDefinedId,Username,Lab Points Grade,End-of-Line Indicator\n#7,#ada,7.00,#\n");
    assertThat(filled.summary()).contains("not scaled", "export it with names");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,','", "UTF-16LE,'\t'"})
  void blackboardKeepsItsQuotesAndColumnId(String charset, String separator) {
    String head =
        "\ufeff\"Last Name\",\"First Name\",\"Username\",\"Lab [2] [Total Pts: 40 Score]"
            + " |884211\"\r\n";
    String ada = "\"Example\",\"Ada\",\"aexample\",\"%s\"\r\n";
    String export =
        head + ada.formatted("Needs Grading") + "\"Sample\",\"Bob\",\"bob\",\"Needs Grading\"\r\n";
    FilledGradebook filled =
        fill(
            export.replace(",", separator).getBytes(Charset.forName(charset)),
            "Lab [2]",
            grade("Ada Married", "AExample", "7.5"));
    assertThat(filled.bytes())
        .isEqualTo(
            (head + ada.formatted("30.00"))
                .replace(",", separator)
                .getBytes(Charset.forName(charset)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Username,Lab;Lab;no id",
        "Username,Total [Total Pts: up to 40 Score] |1;Total;calculated",
        "Identifier,Grade,Maximum grade;Grade;Last modified (grade)",
        "Identifier,Grade,Scale,Last modified (grade);Grade;scale",
        "OrgDefinedId,Lab Grade Symbol;Lab;symbols"
      })
  void refusesColumnsThatWouldNotImport(String header, String column, String message) {
    assertThatThrownBy(() -> fill(header + "\n", column))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }
}
