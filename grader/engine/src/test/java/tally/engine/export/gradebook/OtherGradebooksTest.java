package tally.engine.export.gradebook;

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
        .endsWith("\nTeilnehmer/in5301,Ada Example,a@x.edu,Abgegeben,\"14,50\",\"20,00\",-\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "Lab 1: Team A|Lab 1 Team A",
        "Ada & Ben|Ada amp; Ben",
        "Ada &amp; Ben|Ada amp; Ben",
        "Mon/Wed 2|MonWed 2",
        "Kim's team|Kims team",
        "a_b <3|a b lt;3",
        "Team 1.1|Team 1.1"
      })
  void aMoodleGroupMatchesItsCleanedFolderName(String group, String folder) {
    String member = "Participant 1,Ada Example,a@x.edu," + group + ",%s,10,Yes,-,\n";
    String other = "Participant 2,Bob Sample,b@x.edu,Team 11,,10,Yes,-,\n";
    assertThat(
            text(fill(WORKSHEET + member.formatted("") + other, "Grade", grade(folder, "9", "8"))))
        .isEqualTo(WORKSHEET + member.formatted("8.00"));
  }

  @Test
  void twoGroupsWithOneFolderNameAreNotGuessed() {
    String rows =
        "Participant 1,Ada Example,a@x.edu,Team 1:1,,10,Yes,-,\n"
            + "Participant 2,Bob Sample,b@x.edu,Team 11,,10,Yes,-,\n";
    FilledGradebook filled = fill(WORKSHEET + rows, "Grade", grade("Team 11", "9", "8"));
    assertThat(text(filled)).isEqualTo(WORKSHEET);
    assertThat(filled.of(Finding.AMBIGUOUS))
        .containsExactly("Team 11 could be the group Team 1:1 or Team 11");
  }

  @ParameterizedTest
  @CsvSource({"Ja,Nein", "Oui,Non", "'Freigegeben,Ja','Freigegeben,Nein'", "Да,Нет"})
  void aLockedGradeIsLeftInAnyKnownLanguage(String open, String locked) {
    FilledGradebook filled = fillTranslated(open, locked);
    assertThat(text(filled)).contains("Ada Example").doesNotContain("Bob Sample");
    assertThat(filled.of(Finding.HELD)).containsExactly("Bob Sample (2) has a locked grade");
  }

  @Test
  void locksInAnUnknownLanguageAreRefused() {
    assertThatThrownBy(() -> fillTranslated("Ndiyo", "Hapana")).hasMessageContaining("English");
  }

  private static FilledGradebook fillTranslated(String open, String locked) {
    String export =
        ("ID,Name,Adresse,Bewertung,Bestwertung,Offen,Abgabe" + (open.contains(",") ? ",Mehr" : ""))
            + ("\nTeilnehmer/in1,Ada Example,a@x.edu,,10," + open + ",-")
            + ("\nTeilnehmer/in2,Bob Sample,b@x.edu,2,10," + locked + ",-\n");
    return fill(export, "Bewertung", grade("Ada Example", "1", "9"), grade("Bob Sample", "2", "9"));
  }

  @Test
  void moodlesWholeGradebookInGerman() {
    String head =
        "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Aufgabe: Lab 2 (Punkte),Zuletzt aus diesem Kurs geladen\n";
    String row = "Ada,Example,1,a@x.edu,%s,1700000000\n";
    assertThat(text(fill(head + row.formatted("-"), "Lab 2", grade("Ada Example", "4401", "7"))))
        .isEqualTo(head + row.formatted("7.00"));
    assertThatThrownBy(() -> fill("Etunimi,Sukunimi,Tehtävä\n", "Lab 2"))
        .hasMessageContaining("English");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Identifier;Full name;Grade;Maximum grade;Last modified (grade)~Participant 1;Zoë Núñez;;10,00;-~Grade~Participant 1,Zoë Núñez,7.50,10.00,-",
        "First name;Last name;Email address;Lab (Real);Quiz (Real)~Zoë;Núñez;z@x.edu;-;2,5~Lab~Zoë,Núñez,z@x.edu,7.50,2.5",
        "Username;First Name;Last Name;Lab Points Grade~#zoë;Zoë;Núñez;1,5~Lab~#zoë,7.50,#",
        "Last Name;First Name;Username;Lab [Total Pts: 10 Score] |1~Núñez;Zoë;zoe;~Lab~Núñez,Zoë,zoe,7.50"
      })
  void anExportThatASpreadsheetSavedGoesBackAsItsSiteTakesIt(
      String header, String row, String column, String written) {
    for (String charset : List.of("windows-1252", "UTF-16")) {
      byte[] export = (header + "\n" + row + "\n").getBytes(Charset.forName(charset));
      assertThat(text(fill(export, column, grade("Zoë Núñez", null, "7.5"))))
          .endsWith("\n" + written + "\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Identifier,Full name,Grade,Last modified (grade),Feedback comments~Participant 1,Ada Example,%s,-,%s~Grade",
        "First name,Last name,Email address,Lab (Real),Lab (Feedback)~Ada,Example,a@x.edu,%s,%s~Lab",
        "Last Name,First Name,Username,Lab |1,Grading Notes,Notes Format,Feedback to Learner,Feedback Format~Example,Ada,ada,%s,,,%s,HTML~Lab"
      })
  void feedbackIsTextAndReplacesOnlyTallysOwn(String header, String row, String column) {
    Grade grade =
        new Grade(
            "Ada Example",
            null,
            BigDecimal.ONE,
            BigDecimal.TEN,
            false,
            List.of(),
            null,
            false,
            List.of("1 / 10", "a<b & c"));
    String export = header + "\n" + row.formatted("", "Mine<p>Graded with Tally: old</p>");
    assertThat(text(fill(export, column, grade)))
        .endsWith(
            row.formatted("1.00", "Mine<p>Graded with Tally: 1 / 10<br>a&lt;b &amp; c</p>") + "\n");
  }

  @Test
  void anExcuseIsLeftToAPersonWhereTheSiteTakesNone() {
    Grade excused =
        new Grade(
            "Ada Example",
            "1",
            BigDecimal.ZERO,
            BigDecimal.TEN,
            false,
            List.of(),
            null,
            true,
            List.of());
    FilledGradebook filled =
        fill(WORKSHEET + "Participant 1,Ada Example,a@x.edu,,,10,Yes,-,\n", "Grade", excused);
    assertThat(text(filled)).isEqualTo(WORKSHEET);
    assertThat(filled.of(Finding.HELD)).singleElement().asString().contains("is excused");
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
