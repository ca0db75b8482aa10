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

  @Test
  void tellsAnInstructorWhereALibraryGoes() {
    Compilation checks = javac.checks(List.of(USES_A_LIBRARY), List.of());

    assertThat(checks.problems().toString()).contains("lib/").doesNotContain("hand in");
  }
}
