package tally.worker.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.TextFile;

class CompileErrorsTest {
  private static final TextFile USES_A_LIBRARY =
      new TextFile("Sum.java", "import org.example.Vectors; class Sum {}");

  private final Javac javac = new Javac();

  @Test
  void tellsAStudentThatNoLibraryCanBeUsed() {
    Compilation solution = javac.solution(List.of(SourceParser.parse(USES_A_LIBRARY)), List.of());

    assertThat(solution.problems().toString()).contains("Only the JDK").doesNotContain("lib/");
  }

  private String errorIn(String source) {
    return javac
        .checks(List.of(new TextFile("Sum.java", source)), List.of())
        .problems()
        .get(0)
        .message();
  }

  @Test
  void aCaretPointsAtThePlaceWhateverTheTabsAndLineEnds() {
    assertThat(errorIn("class Sum {\r\n\t\tint a =\tb + 1;\r\n}"))
        .endsWith("\n    int a = b + 1;\n            ^");
    assertThat(errorIn("class Sum {\n  int a = 1\n}")).endsWith("\n    int a = 1\n             ^");
  }

  @Test
  void aLongLineIsCutAroundItsCaret() {
    String ones = "1 + ".repeat(200);
    List<String> lines =
        errorIn("class Sum { int a = " + ones + "b + " + ones + "1; }").lines().toList();

    String code = lines.get(lines.size() - 2);
    assertThat(code).hasSizeLessThan(220).contains("...");
    assertThat(code.indexOf('b')).isEqualTo(lines.get(lines.size() - 1).indexOf('^'));
  }

  @Test
  void tellsAnInstructorWhereALibraryGoes() {
    Compilation checks = javac.checks(List.of(USES_A_LIBRARY), List.of());

    assertThat(checks.problems().toString()).contains("lib/").doesNotContain("hand in");
  }
}
