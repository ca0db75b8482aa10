package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.Adjustment;
import tally.engine.model.SubmissionResult;
import tally.protocol.util.UsageException;

class LatenessTest {
  private SampleLab lab;

  @BeforeEach
  void setTheDueDate(@TempDir Path folder) {
    lab = new SampleLab(folder).with(SampleLab.DUE);
  }

  private SubmissionResult handedInAt(String time) {
    return lab.handIn("ada").file("roster", "student,submitted~ada," + time).grade().get("ada");
  }

  @Test
  void saysWhyWorkAfterTheDueTimeIsOnTime() {
    assertThat(handedInAt("2026-10-03 00:10").notes())
        .containsExactly(
            "On time: handed in 2026-10-03 00:10, due 2026-10-02 23:59, within the period of grace.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-10-02 23:59                    | 8   | false | 0
          2026-10-03 00:14                    | 8   | false | 0
          2026-10-03 00:14:01                 | 7.2 | true  | 0
          2026-10-03 23:59                    | 7.2 | true  | 0
          2026-10-04 00:00                    | 6.4 | true  | 0
          2026-10-05 23:59                    | 5.6 | true  | 0
          2026-10-06 00:00                    | 0   | true  | 1
          2026-10-02T22:30:00Z                | 7.2 | true  | 0
          2026-10-03T06:30:00+09:00           | 8   | false | 0
          Saturday, 3 October 2026, 9:15 AM   | 7.2 | true  | 0
          "Samstag, 3. Oktober 2026, 09:15"   | 7.2 | true  | 0
          """)
  void eachDayBegunSinceItWasDueCostsItsShare(
      String time, BigDecimal score, boolean late, int needsAPerson) {
    SubmissionResult ada = handedInAt(time);
    assertThat(ada.finalGrade().score()).isEqualByComparingTo(score);
    assertThat(ada.score()).isEqualByComparingTo("8");
    assertThat(ada.late()).isEqualTo(late);
    assertThat(ada.attention()).hasSize(needsAPerson);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-10-24 12:00, 2026-10-25 12:00, 1 day late", // 25 hours
    "2026-10-24 12:00, 2026-10-25 12:01, 2 days late",
    "2026-10-23 12:00, 2026-10-26 11:30, 3 days late",
    "2026-10-24 02:30, 2026-10-25T02:15+01:00, 1 day late", // The hour that comes twice.
    "2027-03-27 12:00, 2027-03-28 13:00, 1 day late", // 24 hours
    "2027-03-27 12:00, 2027-03-28 13:01, 2 days late"
  })
  void acrossAChangeOfTheClocksTheKinderCountHolds(String due, String time, String late) {
    lab.file("extensions", "ada," + due);
    assertThat(handedInAt(time).finalGrade().adjustments())
        .singleElement()
        .extracting(Adjustment::reason)
        .asString()
        .startsWith(late);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-10-02T21:00 Power=1          | 2026-10-04T09:00 Power=1           | 8.0
          2026-10-02T21:00 Power=1          | 2026-10-04T09:00 Power=1//mine     | 8.0
          2026-10-02T21:00 Power=1          | 2026-10-04T09:00 Unrelated=2       | 8.0
          2026-10-03T21:00 Power=1          | 2026-10-04T09:00 Power=1           | 7.2
          2026-10-02T21:00 Power=1          | 2026-10-04T09:00 Power=2           | 6.4
          2026-10-02T21:00 Power=1          | 2026-10-04T09:00 Power=1 Helper=1  | 6.4
          2026-10-02T21:00 Power=1 Helper=1 | 2026-10-04T09:00 Helper=2          | 6.4
          """)
  void workIsAsEarlyAsTheFirstArrivalOfTheCodeThatIsGraded(
      String first, String second, String score) {
    assertThat(lab.attempts("ada", first, second).scores()).containsExactly("ada=" + score);
    lab.file("roster", "student,submitted~ada,2026-10-04 09:00");
    assertThat(lab.scores()).containsExactly("ada=" + score);
  }

  @Test
  void aFixDoesNotMakeALateAttemptEarly() {
    lab.attempts("ada", "2026-10-02T21:00 Power=1", "2026-10-04T09:00 Power=2")
        .with("\"fixes\": \"fixes\"");
    lab.write("fixes/ada/Power.java", "class Power {}");
    assertThat(lab.scores()).containsExactly("ada=6.4");
  }

  @Test
  void theSameCodeFromAnyMemberCountsForTheGroupAndForNobodyElse() {
    lab.handIn("ann", "bob", "eve").handIn("dee", null, null, "class Power { int other; }");
    lab.file(
        "roster",
        "student,group,submitted~ann,T,2026-10-05 10:00~bob,T,2026-10-02 20:00~cy,T,~dee,T,2026-10-03 10:00~eve,,2026-10-05 10:00");
    assertThat(lab.scores()).containsExactly("ann=8.0", "bob=8.0", "cy=8.0", "dee=7.2", "eve=5.6");
  }

  @Test
  void aMembersEarlierTimeWithNoCodeNeedsAPerson() {
    lab.handIn("ann")
        .file("roster", "student,group,submitted~ann,T,2026-10-05 10:00~bob,T,2026-10-02 20:00");
    assertThat(lab.grade().get("bob").attention())
        .singleElement()
        .asString()
        .contains("an earlier time");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student,due,time~ada,2026-10-05,12:00                      | 7.2 |
          student,due,time~ada,5 Oct 2026,6:30 PM                    | 8.0 |
          student,due,time~ada,2026-10-05,                           | 8.0 |
          student,due,time~ada,2026-10-05,two days                   | 8.0 | "two days" in the column time
          student,due date,new due date~ada,2026-10-02,2026-10-06    | 8.0 | "due date" is not read
          student,due,hour~ada,2026-10-05,12:00                      | 8.0 | "hour" is not read
          student,,due~ada,12:00,2026-10-05                          | 8.0 | column 2, which has no header
          student,due~ada,N/A                                        | 5.6 |
          ~                                                          | 5.6 | is empty
          """)
  void whatIsNotReadOfTheExtensionsIsNamed(String file, String score, String warning) {
    lab.file("extensions", file);
    assertThat(handedInAt("2026-10-05 18:00").finalGrade().score()).isEqualByComparingTo(score);
    if (warning == null) {
      assertThat(lab.warnings).isEmpty();
    } else {
      assertThat(lab.warnings).singleElement().asString().contains("extensions.csv", warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Draft (not submitted)                             | 2 October 2026, 9:00 PM  | true
          Reopened                                          | 2 October 2026, 9:00 PM  | true
          Submitted for grading                             | 2 October 2026, 9:00 PM  | false
          Submitted for grading - Graded                    | 3 October 2026, 4:00 AM  | true
          Submitted for grading - 5 hours 1 min late        | 2 October 2026, 11:00 PM | true
          Submitted for grading - 5 hours 1 min late        | 3 October 2026, 5:00 AM  | false
          Submitted for grading - 20 hours late - Graded    | 4 October 2026, 2:00 AM  | true
          Submitted for grading - 1 day late                | 4 October 2026, 12:30 AM | false
          Submitted for grading - 30 secs late              | 2 October 2026, 11:59 PM | false
          """)
  void aMoodleStatusThatContradictsTheResultNeedsAPerson(String status, String time, boolean told) {
    lab.handIn("Ada Example", "1", null, "class A {}")
        .file(
            "roster",
            "Identifier,Full name,Status,Grade,Last modified (submission)~Participant 1,Ada Example,%s,,\"%s\""
                .formatted(status, time));
    assertThat(lab.grade().get("Ada Example").attention())
        .hasSize(told ? 1 : 0)
        .allMatch(it -> it.contains(status));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,due~ada,2026-10-14T23:59",
        "ada,2026-10-14",
        "Extensions, Lab 2~~Student;Due date~;~ADA ;Wednesday, 14 October 2026, 23:59~",
        "due\tstudent\treason~14.10.2026 23:59\tada\till",
        "\ufeffName,Until~ada,Oct 14, 2026 11:59 PM",
        "Issued,2026-10-01~student,due~ada,10/14/26 23:59",
        "student,due~ada,2026-10-14~ben,"
      })
  void readsExtensionsAsPeopleSaveThem(String file) {
    lab.handIn("ben").file("extensions", file);
    SubmissionResult ada = handedInAt("2026-10-14 22:00");
    assertThat(ada.finalGrade().score()).isEqualByComparingTo("8");
    assertThat(ada.late()).isFalse();
    assertThat(ada.notes()).singleElement().asString().contains("On time", "by extension");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student,due~~ada,10/11/2026 23:59 | line 3: "10/11/2026 23:59" could be 2026-11-10 or 2026-10-11. Add "dateOrder"
          student,due~ada,next Monday       | line 2: "next Monday" is not a date
          student,due~ada,2025-10-14        | ends before the assignment is due
          student,due~adda,2026-10-14       | Did you mean ada?
          ada,2026-10-14~ada,2026-10-15     | line 2: ada already has an extension
          Wer,Wann~ada,2026-10-14           | name its columns student, due
          """)
  void refusesAnExtensionThatIsNotClear(String file, String message) {
    assertThatThrownBy(lab.handIn("ada").file("extensions", file)::grade)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("extensions.csv", message);
  }

  @Test
  void theDateOrderSettlesADateUnlessItsFileContradictsIt() {
    lab.with("\"dateOrder\": \"dmy\"");
    assertThat(handedInAt("03/10/2026 12:00").finalGrade().score()).isEqualByComparingTo("7.2");
    lab.handIn("ben").file("roster", "student,submitted~ada,10/03/2026 12:00~ben,9/30/2026 12:00");
    assertThatThrownBy(lab::grade)
        .hasMessageContainingAll("line 3", "does not fit the \"dateOrder\"");
  }

  @Test
  void anUnknownTimeIsToldAndNeverGuessed() {
    lab.handIn("ada", "1", true, "class A {}").handIn("ben", "2", false, "class B {}").handIn("cy");
    Map<String, SubmissionResult> results = lab.grade();
    assertThat(results.values()).allMatch(it -> it.finalGrade().adjustments().isEmpty());
    assertThat(results.get("ada").attention()).singleElement().asString().startsWith("Marked late");
    assertThat(results.get("ben").attention()).isEmpty();
    assertThat(lab.warnings).singleElement().asString().contains("is known for cy,");
    assertThatThrownBy(lab.file("roster", "student,submitted~ada,2026-10-03")::grade)
        .hasMessageContaining("has no time of day");
  }

  @Test
  void aMoodleWorksheetGivesTheTimesAndTellsOfItsOwnExtensions() {
    String time = ",,10,Yes,\"Saturday, 3 October 2026, 9:15 AM\",-~";
    lab.handIn("Ada Example", "1", null, "class A {}")
        .handIn("Ben Sample", "2", null, "class B {}");
    lab.file(
        "roster",
        "Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade)~"
            + ("Participant 1,Ada Example,Submitted" + time)
            + ("Participant 2,Ben Sample,\"Submitted - Extension granted until: Monday, 5 October 2026, 5:00 PM\""
                + time));
    Map<String, SubmissionResult> results = lab.grade();
    assertThat(results.get("Ada Example").finalGrade().score()).isEqualByComparingTo("7.2");
    assertThat(results.get("Ada Example").attention()).isEmpty();
    assertThat(results.get("Ben Sample").attention())
        .singleElement()
        .asString()
        .contains("extension");
  }

  @Test
  void soDoesATranslatedOne() {
    lab.handIn("Ada Example", "1", null, "class A {}")
        .file(
            "roster",
            "ID,Name,E-Mail-Adresse,Bewertung,Bestwertung,Offen,Abgabe,Bewertet~"
                + "Teilnehmer/in1,Ada Example,a@x.edu,,\"10,00\",Ja,\"Sonntag, 4. Oktober 2026, 09:15\",-");
    assertThat(lab.grade().get("Ada Example").finalGrade().score()).isEqualByComparingTo("6.4");
  }
}
