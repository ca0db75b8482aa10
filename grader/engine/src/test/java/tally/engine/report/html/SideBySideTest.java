package tally.engine.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tally.engine.model.Fingerprint;
import tally.engine.model.SameWork;
import tally.engine.model.Samples;
import tally.protocol.source.TextFile;

class SideBySideTest {
  private static SameWork.Copy copy(String text) {
    return new SameWork.Copy(
        "a",
        new Fingerprint("same", "a", null, List.of(), List.of(), List.of()),
        Samples.exercise("sum", 10, new TextFile("Sum.java", text)));
  }

  private static String shown(SideBySide.Cell cell) {
    return cell.number()
        + ":"
        + cell.pieces().stream()
            .map(it -> it.differs() ? "«" + it.text() + "»" : it.text())
            .collect(Collectors.joining());
  }

  @Test
  void renamedLinesShareARowAndOnlyWhatDiffersIsMarked() {
    SideBySide pair =
        SideBySide.of(
            copy("int sum = 0;\nsum += a[i];\nreturn sum;"),
            copy("// Mine\nint  total=0;\n  total += a[i]; // add\nreturn total;"));
    assertThat(pair.rows())
        .extracting(row -> shown(row.left()) + " | " + shown(row.right()))
        .containsExactly(
            ":Sum.java | :Sum.java",
            ": | 1:«// Mine»",
            "1:int «sum» = 0; | 2:int  «total»=0;",
            "2:«sum» += a[i]; | 3:  «total» += a[i]; «// add»",
            "3:return «sum»; | 4:return «total»;");
  }
}
