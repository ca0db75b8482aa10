package tally.engine.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.FixedFile.Change;
import tally.engine.model.FixedFile.Line;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

class FixesTest {
  private static final String BROKEN = "class Power {\n  int one = 1\n}\n";
  private static final String MENDED = "class Power {\n  int one = 1;\n}\n";

  private SampleLab lab;

  @BeforeEach
  void handInBrokenWork(@TempDir Path folder) {
    lab =
        new SampleLab(folder).with("\"fixes\": \"fixes\"").handIn("exampleada", "41", null, BROKEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exampleada/Power.java",
        "41/Power-1.java",
        "Ada Example/src/Power-1.java",
        "41/Powr.java"
      })
  void aFixStandsInForTheStudentsFile(String path) {
    lab.write("fixes/" + path, MENDED.replace("\n", "\r\n"));
    EnrolledClass enrolled = lab.enrol();
    assertThat(enrolled.submissions().get(0).files())
        .extracting(SourceFile::file)
        .containsExactly(new TextFile("src/Power-1.java", MENDED));
    assertThat(enrolled.students().get(0).fixes().get(0).lines())
        .filteredOn(line -> line.change() != Change.KEPT)
        .containsExactly(
            new Line(Change.REMOVED, 2, "  int one = 1"),
            new Line(Change.ADDED, 2, "  int one = 1;"));
  }

  @Test
  void aFixThatReplacesNothingIsTold() {
    lab.write("fixes/41/Helper.java", "class Helper {}");
    lab.write("fixes/41/Power.java", BROKEN);
    assertThat(lab.enrol().students().get(0).attention())
        .singleElement()
        .asString()
        .contains("added Helper.java");
    assertThat(lab.warnings).singleElement().asString().contains("the same as the student's file");
    lab.write("fixes/nobody/Power.java", MENDED);
    assertThatThrownBy(lab::enrol).hasMessageContaining("there is no student \"nobody\"");
  }

  @Test
  void theDifferenceAccountsForEveryLine() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      List<String> before = lines(random);
      List<String> after = lines(random);
      List<Line> diff =
          FixesFolder.changedLines(String.join("\n", before), String.join("\n", after));
      assertThat(without(before, diff, Change.REMOVED))
          .isEqualTo(without(after, diff, Change.ADDED));
    }
    assertThat(FixesFolder.changedLines("a\nb\nc\nd\ne\nf\ng\nh", "A\nb\nc\nd\ne\nf\ng\nH"))
        .extracting(Line::text)
        .containsExactly("a", "A", "b", "c", "f", "g", "h", "H");
  }

  private static List<String> lines(Random random) {
    return random.ints(random.nextInt(12), 0, 4).mapToObj(String::valueOf).toList();
  }

  private static List<String> without(List<String> text, List<Line> diff, Change change) {
    return IntStream.range(0, text.size())
        .filter(i -> !diff.contains(new Line(change, i + 1, text.get(i))))
        .mapToObj(text::get)
        .toList();
  }
}
