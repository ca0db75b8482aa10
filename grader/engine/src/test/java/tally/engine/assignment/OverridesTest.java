package tally.engine.assignment;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseSummary;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.protocol.util.UsageException;

class OverridesTest {
  private static final Correction EXPECTED =
      new Correction(
          "Zoë", "power", new BigDecimal("7.5"), "ill, excused", null, false, null, null, null);

  private final List<String> warnings = new ArrayList<>();

  private List<Correction> match(byte[] bytes) {
    return new Corrections(
            List.of(new ExerciseSummary("power", "Power", BigDecimal.TEN, 1)),
            new AssignmentSummary(
                null, List.of(new AssignmentSummary.Mark("style", BigDecimal.ONE)), List.of()),
            "euclid"::equals,
            warnings::add)
        .match(
            OverridesFile.parse("fix.csv", bytes, warnings::add),
            List.of(
                Enrolment.alone("Zoë", "4101", null),
                Enrolment.alone("Sam", null, null),
                Enrolment.alone("sam", null, null)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,exercise,score,reason\nZoë,power,7.5,\"ill, excused\"\n",
        "Zoë, power, 7.5, ill, excused",
        "Lab 2\nAgreed on Monday, with Sam\n\nstudent,exercise,score,reason\nZoë,power,7.5,ill, excused",
        "Lab 2;;;\nstudent;exercise;score;reason\nZoë;power;7,5;ill, excused",
        "Zoë,power,7.5,ill, excused\nstudent,exercise,score,reason\n",
        "student\u00a0,exercise,score,reason\nZoë\u00a0,\u200bpower,7.5\u00a0,ill, excused",
        "\ufeffStudent;Exercise;Score;Reason\r\n\r\n;;;\r\nZoë;power;7,5;ill, excused\r\n",
        "reason\tscore\tstudent\texercise\nill, excused\t7.5\tZoë\tPOWER\n",
        "student,exercise,score,comment\nZoë,power,7.5,ill, excused",
        "Name,Problem,Points,Comment\nZoë,power,7.5,ill, excused",
        "Student ID,Name,Task,Grade,Notes\n04101,Zoë N.,power,7.50,ill, excused",
        "student,exercise,score,adjust,reason\nZoë,power,7.5,,ill, excused\nSam,style,,,",
        "4101,power,7.5,\"ill, excused\",,\n",
        "zoe\u0308,power,7.5,\"ill, excused\"\n"
      })
  void readsTheFileHoweverItWasSaved(String text) {
    assertThat(match(text.getBytes(UTF_8))).containsExactly(EXPECTED);
    assertThat(match(text.getBytes(UTF_16))).containsExactly(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Zo,power,7,x                | line 3: there is no student "Zo". Did you mean Zoë?
          SAM,power,7,x               | could be Sam or sam
          Zoë,powr,7,x                | line 3: this run has no exercise "powr". It has power, style, total.
          Zoë,power,seven,x           | line 3: the score "seven" is not a number
          Zoë,power,-1,x              | the score "-1" is not a number
          Zoë,power,10.5,x            | the score 10.5 is above the 10 points of power
          Zoë,power,7,5,x             | is the score 7.5?
          Zoë,power,7,5               | is the score 7.5?
          student,exercise,score~Zoë,power,7,25 | line 4: is the score 7.25?
          Zoë,power                   | line 3: the score is missing
          Zoë,power,1,x~4101,power,2  | line 4: Zoë already has a score for power in fix.csv, line 3
          Zoë,power,EX,ill             | EX excuses from the whole assignment. Write total
          Zoë,total,11.5,x            | the score 11.5 is above the 11 points of total
          Zoë,style,2,x               | the score 2 is above the 1 points of style
          Zoë,,2,x                    | line 3: the exercise is missing
          Zoë,power,1,"a~b"~Zo,style,1 | line 5: there is no student "Zo"
          student,exercise,adjust,reason~Zoë,power,-1,5,x | line 4: is the adjust -1.5?
          student,exercise,score,adjust,reason~Zoë,power,7,5,,x | line 4: is the score 7.5?
          Zoë,power,1,"x              | not valid CSV
          """)
  void namesTheLineAndTheMistake(String rows, String message) {
    String text = "student,exercise,score,reason\n\n" + rows.replace('~', '\n');
    assertThatThrownBy(() -> match(text.getBytes(UTF_8)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @Test
  void passesOverAnExerciseOfTheCourseThatThisRunLeavesOut() {
    assertThat(match("Zoë,euclid,7,x".getBytes(UTF_8))).isEmpty();
    assertThat(warnings).singleElement().asString().contains("line 1", "euclid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {"-1,5|-1.5", "−1.5|-1.5", "'-2|-2", "+0,5|0.5", "2|2"})
  void readsSignedAdjustments(String cell, BigDecimal points) {
    assertThat(match(("student;exercise;adjust\nZoë;TOTAL;" + cell).getBytes(UTF_8)))
        .containsExactly(new Correction("Zoë", "total", null, "", points, false, null, null, null));
  }

  @Test
  void aHeaderThatIsNotKnownGetsTheExpectedNames() {
    assertThatThrownBy(() -> match("Wer,Was,Wieviel,Warum\nZoë,power,1,x".getBytes(UTF_8)))
        .hasMessageContainingAll("line 1", "name its columns student, exercise, score");
    assertThat(match("student,exercise,score,Grund\nZoë,power,1,x".getBytes(UTF_8))).hasSize(1);
    assertThat(warnings).singleElement().asString().contains("\"Grund\" is not read", "reason");
  }

  @Test
  void notesBesideAReasonStayWithTheTa() {
    assertThat(
            match("student,exercise,score,reason,notes\nZoë,power,1,Late,Cheated?".getBytes(UTF_8)))
        .extracting(Correction::reason)
        .containsExactly("Late");
    assertThat(warnings).singleElement().asString().contains("\"notes\" is not read");
  }

  @Test
  void anEmptyFileCorrectsNothing() {
    assertThat(match(new byte[0])).isEmpty();
    assertThat(warnings).singleElement().asString().contains("fix.csv is empty");
  }
}
