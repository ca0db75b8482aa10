package tally.worker.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.worker.compile.Compilation;
import tally.worker.compile.Javac;

/** Compiles a test's source exactly as a student's is compiled. */
public final class TestCompiler {
  private static final Javac JAVAC = new Javac();

  private TestCompiler() {}

  /** The class files of one source file, whose public class has the given name. */
  public static Map<String, byte[]> compile(String name, String source) {
    TextFile file = new TextFile(name + ".java", source);
    Compilation compilation =
        JAVAC.solution(
            List.of(new SourceFile(file, "", List.of(name), List.of(), List.of())), List.of());
    assertThat(compilation.problems()).isEmpty();
    return compilation.classes().byName();
  }
}
