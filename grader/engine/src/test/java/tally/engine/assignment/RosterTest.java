package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.SubmissionResult;

class RosterTest {
  private SampleLab lab;

  @BeforeEach
  void start(@TempDir Path folder) {
    lab = new SampleLab(folder);
  }

  /** Each student as "id=work". */
  private List<String> seats() {
    return lab.enrol().students().stream().map(it -> it.id() + "=" + it.workOf()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '`',
      textBlock =
          """
          exampleada  ^ 41  ^ Ben Sample=null ^ Student,ID,Section,Lab (1)~    Points Possible,,,10~Ada Example,41,A,~Ben Sample,42,A,~"Student, Test",99,A,~,,,7.5
          Ada Example ^ 7   ^ Ben Sample=null ^ First name,Last name,Email address~Ada,Example,a@x.edu~Ben,Sample,b@x.edu
          Ada Example ^ 7   ^ Ben Sample=null ^ OrgDefinedId,Last Name,First Name,End-of-Line Indicator~#1,Example,Ada,#~#2,Sample,Ben,#
          ada         ^ ada ^ Ben Sample=null ^ Last Name,First Name,Username,Lab |1~Example,Ada,ada,~Sample,Ben,ben,
          ada         ^     ^ ben=null        ^ student,name~ada,Ada Example~ben,Ben Sample
          exampleada  ^ 41  ^ 42=null         ^ Class list~~Student;Name~0041;Ada Example~;~---;---~42;Ben Sample
          Ada Example ^ 7   ^ ben@x.edu=null  ^ Email,First name,Surname~ada@x.edu,Ada,Example~ben@x.edu,Ben,Sample
          ada         ^     ^ ben=null        ^ student,id,name~ada,1,Ada Example~ben,2,Ben Sample
          """)
  void givesNamesAndRowsForThoseWhoHandedInNothing(
      String id, String lmsId, String absent, String roster) {
    lab.handIn(id, lmsId, null, "class A {}").file("roster", roster);
    assertThat(seats()).containsExactlyInAnyOrder(id + "=" + id, absent);
    assertThat(lab.grade().values())
        .extracting(SubmissionResult::shownName)
        .containsExactlyInAnyOrder("Ada Example", "Ben Sample");
    assertThat(lab.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Team 3,77", "team3,42", "thebests,42", "team-3,", "41,"})
  void aGroupsWorkCountsForEachMember(String id, String lmsId) {
    lab.handIn(id, lmsId, null, "class A {}")
        .file(
            "roster",
            "student,name,group~41,Ada Example,Team 3~42,Ben Sample,team 3~43,Cy Other,Team 4");
    assertThat(seats()).containsExactly("41=" + id, "42=" + id, "43=null");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N/A",
        "n.a.",
        "#N/A",
        "NA",
        "None",
        "(none)",
        "0",
        "0.0",
        "--",
        "—",
        "?",
        "NULL",
        "No group",
        "TBD",
        "Solo",
        "unassigned"
      })
  void aPlaceholderIsNoGroup(String cell) {
    lab.with(SampleLab.DUE).handIn("ada", "ben").file("extensions", "ada,2026-10-06");
    lab.file(
        "roster",
        "student,group,submitted~ada,@,2026-10-05 10:00~ben,@,2026-10-05 10:00~eve,@,none"
            .replace("@", cell));
    assertThat(lab.scores()).containsExactly("ada=8.0", "ben=5.6", "eve=0.0");
    assertThat(lab.enrol().students()).allMatch(it -> it.group() == null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X", "10", "Nana", "🦆", "Team 0"})
  void anOddNameIsStillAGroup(String cell) {
    lab.handIn("ada").file("roster", "student,group~ada,@~eve,@".replace("@", cell));
    assertThat(seats()).containsExactly("ada=ada", "eve=ada");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          student,Gruop~ada,T                                      | "Gruop" is not read
          Student,ID,Section,Gruop,Group work (7)~ada,1,A,T,       | "Gruop" is not read. To have it read, call it group.
          Student,ID,Section,Handed in~ada,1,A,2026-10-05 10:00    | "Handed in" is not read
          student,group~ada,0~ben,0                                | "0" is taken to mean no group
          student,group~ada,A~b,A~c,A~d,A~e,A~f,A~g,A              | "A" has 7 members
          """)
  void whatMayBeASlipIsNamed(String roster, String warning) {
    lab.handIn("ada").file("roster", roster).enrol();
    assertThat(lab.warnings).singleElement().asString().contains(warning);
  }

  @Test
  void membersWhoDisagreeKeepTheirOwnWorkAndAPersonIsTold() {
    lab.handIn("ada", null, null, "class A {}").handIn("ben", null, null, "class B {}");
    lab.handIn("cy", null, null, "").file("roster", "student,group~ada,T~ben,T~cy,T");
    assertThat(seats()).containsExactly("ada=ada", "ben=ben", "cy=ada");
    assertThat(lab.grade().get("cy").attention())
        .singleElement()
        .asString()
        .contains("different work");
  }

  @Test
  void aGroupAndAStudentOfOneNameAreNotConfused() {
    lab.handIn("ada", "2").file("roster", "student,group,id~ada,ada,~ben,ada,~2,1,~cy,2,1");
    assertThat(seats()).containsExactly("2=2", "2-2=null", "ada=ada", "ben=ada", "cy=null");
    assertThat(lab.warnings).containsExactly("2 could be the group 2 or 2.");
    assertThatThrownBy(lab.file("overrides", "1,total,5")::grade)
        .hasMessageContaining("could be a student or a group. Write cy, or group 1.");
    assertThat(lab.file("overrides", "Group 1,total,5").grade().get("2-2").finalGrade().score())
        .isEqualByComparingTo("5");
  }

  @Test
  void aGroupSharesItsTimeAndItsExtension() {
    lab.with(SampleLab.DUE).handIn("ada").file("extensions", "ben,2026-10-04 12:00");
    lab.file("roster", "student,group,submitted~ada,T,2026-10-04 13:00~ben,T,");
    assertThat(lab.grade().values())
        .hasSize(2)
        .allSatisfy(it -> assertThat(it.finalGrade().score()).isEqualByComparingTo("7.2"));
  }

  @Test
  void workThatFitsNoRowOrSharesOneIsKeptAndListedWithoutOthersNames() {
    lab.handIn("ada", "Ada Example", "zed").file("roster", "student,name~ada,Ada Example");
    assertThat(seats()).containsExactly("Ada Example=Ada Example", "ada=ada", "zed=zed");
    assertThat(lab.grade().values())
        .flatExtracting(SubmissionResult::attention)
        .containsExactly(
            "Another submission fits the same row of the roster.",
            "Another submission fits the same row of the roster.",
            "Is not on the roster.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "who,what~a,b|with the column student",
        "student~a~~a|line 4: a is also in",
        "student,name~,A|line 2: the student is missing"
      })
  void refusesAListThatIsNotClear(String roster, String message) {
    assertThatThrownBy(lab.file("roster", roster)::enrol)
        .hasMessageContainingAll("roster.csv", message);
  }
}
