package tally.engine.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.assignment.OverridesEditor.Change;
import tally.engine.store.Correction;
import tally.protocol.source.Location;

class OverridesEditorTest {
  private static final Correction DEDUCTION =
      Correction.of("ben", "power", "Slow")
          .withAdjust(new BigDecimal("-0.5"))
          .withPlace(new Location("P.java", 7));

  private static List<Correction> rows(byte[] bytes) {
    return OverridesFile.parse("f.csv", bytes, unused -> {}).stream()
        .map(OverridesFile.Row::correction)
        .toList();
  }

  private static String apply(String text, Change change) {
    return new String(OverridesEditor.apply("f.csv", text.getBytes(UTF_8), List.of(change)), UTF_8);
  }

  /** A tilde is a line feed, and a caret a carriage return. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
          ''                                                    | student,exercise,score,adjust,reason,file,line~ben,power,,-0.5,Slow,P.java,7~
          student,exercise,score,reason~ada,power,7,ill, late   | student,exercise,score,reason,adjust,file,line~ada,power,7,"ill, late"~ben,power,,Slow,-0.5,P.java,7~
          ada,power,7,ill, late~                                | student,exercise,score,reason,adjust,file,line~ada,power,7,"ill, late"~ben,power,,Slow,-0.5,P.java,7~
          sep=;^~Lab 2^~^~Name;Task;Points;Comment^~ada;power;7,5;^~ | sep=;^~Lab 2^~^~Name;Task;Points;Comment;adjust;file;line^~ada;power;7,5;^~ben;power;;Slow;-0,5;P.java;7^~
          student,exercise,adjust,reason,mine~ada, power ,1,"a~b",x,y~ | student,exercise,adjust,reason,mine,,file,line~ada, power ,1,"a~b",x,y~ben,power,-0.5,Slow,,,P.java,7~
          """)
  void addsARowAndLeavesTheRestAsItWasTyped(String before, String after) {
    assertThat(apply(before.replace('~', '\n').replace('^', '\r'), new Change(null, DEDUCTION)))
        .isEqualTo(after.replace('~', '\n').replace('^', '\r'));
  }

  @Test
  void editsARowInItsPlaceWithTheMarkersOwnColumns() {
    String file =
        "student,exercise,score,reason,mine\nada,style,3,\"Two\nlines\",ask Bo\n\ncy,style,1,,\n";
    Correction ada = rows(file.getBytes(UTF_8)).get(0);

    assertThat(apply(file, new Change(ada, ada.withScore(BigDecimal.ONE).withReason("One"))))
        .isEqualTo("student,exercise,score,reason,mine\nada,style,1,One,ask Bo\n\ncy,style,1,,\n");
    assertThat(apply(file, new Change(ada, null)))
        .isEqualTo("student,exercise,score,reason,mine\n\ncy,style,1,,\n");
    assertThatThrownBy(() -> apply(file, new Change(DEDUCTION, null)))
        .hasMessageContaining("changed or removed");
  }

  @Test
  void writesNoFormula() {
    Correction row = Correction.of("=ada", "power", "@SUM(A1)");

    assertThat(apply("", new Change(null, row))).endsWith("\n'=ada,power,,,'@SUM(A1),,\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void anyChangesReadBackAsTheyWereMeant(String charset) {
    List<String> pieces =
        List.of(
            "a", " b", ",", ";", "\"", "\n", "\r\n", "\t", "'", "=", "-", "é", "日本", "😀", "\0",
            "\ud800");
    Random random = new Random(1);
    for (String start :
        List.of(
            "Zoë,power,7,très bien, merci\r",
            "student;exercise;score;reason\r\nZoë;power;7,5;déjà vu")) {
      byte[] file = start.getBytes(Charset.forName(charset));
      List<Correction> meant = new ArrayList<>(rows(file));
      for (int step = 0; step < 60; step++) {
        String text =
            random
                .ints(4, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining("", "", "x"));
        int at = random.nextInt(2 * meant.size() + 1);
        Correction before = at < meant.size() ? meant.get(at) : null;
        Change change =
            new Change(
                before, before != null && random.nextBoolean() ? null : DEDUCTION.withReason(text));
        file = OverridesEditor.apply("f.csv", file, List.of(change));
        meant.remove(before);
        Stream.ofNullable(change.after()).forEach(meant::add);
        assertThat(rows(file)).containsExactlyInAnyOrderElementsOf(meant);
      }
    }
  }
}
