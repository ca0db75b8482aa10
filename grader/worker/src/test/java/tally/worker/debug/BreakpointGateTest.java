package tally.worker.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.TextFile;
import tally.worker.check.InputLog;
import tally.worker.compile.Javac;

class BreakpointGateTest {
  private static final String SOURCE =
      """
      public class A {
        record Pair(long x, double y) {}
        final Object made;
        A(boolean small) { this(new Pair(small ? 1 : 2, 0)); }
        A(Object made) { this.made = made; }
        static int loopsAtOnce(int n) { while (n > 3) { n--; } return n; }
        static int large(int n) { LARGE return n; }
        public static String run() {
          String text = "" + new A(true).made + loopsAtOnce(9) + large(0);
          try {
            switch (text.length()) { case 0: return ""; default: throw new Error(); }
          } catch (Error e) {
            java.util.function.IntSupplier line = () -> e.getStackTrace()[0].getLineNumber();
            return text + " on line 11: " + (line.getAsInt() == 11);
          }
        }
      }
      """
          .replace("LARGE", "n++;".repeat(15_000));

  @AfterEach
  void hideInputs() {
    InputLog.show(InputLog.NONE);
  }

  @Test
  void bothCopiesComputeTheSameButOnlyOneHasLines() throws ReflectiveOperationException {
    Map<String, byte[]> classes =
        BreakpointGate.insert(
                new Javac()
                    .solution(
                        List.of(SourceParser.parse(new TextFile("A.java", SOURCE))), List.of())
                    .classes())
            .byName();
    Class<?> gated =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) {
            return defineClass(name, classes.get(name), 0, classes.get(name).length);
          }
        }.loadClass("A");

    InputLog.show(InputLog.NONE);
    assertThat(gated.getMethod("run").invoke(null))
        .isEqualTo("Pair[x=1, y=0.0]315000 on line 11: false");
    InputLog.show(InputLog.ALL);
    assertThat(gated.getMethod("run").invoke(null))
        .isEqualTo("Pair[x=1, y=0.0]315000 on line 11: true");
  }
}
