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
import tally.engine.model.ExerciseSummary;
import tally.engine.store.Correction;
import tally.protocol.util.UsageException;

class OverridesTest {
  private static final Correction EXPECTED =
      new Correction("Zoë", "power", new BigDecimal("7.5"), "ill, excused");

  private final List<String> warnings = new ArrayList<>();

  private List<Correction> match(byte[] bytes) {
    return Corrections.match(
        OverridesFile.parse("fix.csv", bytes),
        List.of(
            new Corrections.Student("Zoë", "4101"),
            new Corrections.Student("Sam", null),
            new Corrections.Student("sam", null)),
        List.of(new ExerciseSummary("power", "Power", BigDecimal.TEN, 1)),
        "euclid"::equals,
        warnings::add);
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
          Zoë,powr,7,x                | line 3: this run has no exercise "powr". It has power.
          Zoë,power,seven,x           | line 3: the score "seven" is not a number
          Zoë,power,-1,x              | the score "-1" is not a number
          Zoë,power,10.5,x            | the score 10.5 is above the 10 points of power
          Zoë,power,7,5,x             | is the score 7.5?
          Zoë,power,7,5               | is the score 7.5?
          student,exercise,score~Zoë,power,7,25 | line 4: is the score 7.25?
          Zoë,power                   | line 3: the score is missing
          Zoë,power,1,x~4101,power,2  | line 4: Zoë already has a score for power in fix.csv, line 3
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

  @Test
  void anEmptyFileCorrectsNothing() {
    assertThat(match(new byte[0])).isEmpty();
  }
}
