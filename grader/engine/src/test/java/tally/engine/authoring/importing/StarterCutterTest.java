package tally.engine.authoring.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterCutterTest {
  @Test
  void keepsSignaturesAndTheirComments() {
    String solution =
        """
        import java.util.ArrayDeque;
        import java.util.List;

        /** A stack. */
        public class Stack {
          // Newest first.
          private final ArrayDeque<Integer> items = new ArrayDeque<>();
          public static final int MOST = 10; // items

          /** Adds them all. */
          public void push(List<Integer> more) {
            // One at a time.
            more.forEach(this::add);
          }

          /** Adds one. */
          private void add(int item) {
            items.push(item);
          }
        }
        """;

    assertThat(StarterCutter.cut(solution))
        .isEqualTo(
            """
            import java.util.List;

            /** A stack. */
            public class Stack {
              public static final int MOST = 10; // items

              /** Adds them all. */
              public void push(List<Integer> more) {
                throw new UnsupportedOperationException("Not written yet");
              }
            }
            """);
  }

  @Test
  void awkwardCodeStillCompilesAndKeepsNoSecret(@TempDir Path folder) throws IOException {
    String solution =
        """
        import static java.lang.Math.abs;
        import java.util.*;
        import java.util.function.IntUnaryOperator;

        public class Hard<T extends Comparable<T>> extends AbstractList<T> { private int secretA, secretB;
          private static final int BASE = 3, SPARE = 4;
          public static final int TWICE = 2 * BASE;
          static final int[] TABLE = {/* secret */ 1, 2}, OTHER = new int[secret()];
          static final long LATE, LATER;
          final String name;
          protected Comparator<T> order = (a, b) -> secret();
          static { LATE = secret(); LATER = 0; }
          { secretA = 1; }

          private Hard(String name, int unused) { this.name = name; secret(); }
          public Hard(String name) { this(name, BASE); secret(); }
          private static int secret() { return abs(7); }
          private class Node { private int secretKey; Node next; int key() { return secretKey; } }
          private static class SecretHelper {}
          Node first() { return new Node(); }
          @Override public T get(int i) { secret(); return null; }
          @Override public int size() { return secretB; }

          enum Op {
            PLUS(x -> x + secret()) { @Override int sign() { return secret(); } },
            MINUS(null); // the last
            private final IntUnaryOperator secretF;
            Op(IntUnaryOperator f) { secretF = f; }
            int sign() { return secretF.applyAsInt(1); }
          }
          enum Bare { ; private static int secretC; }
          record Pair(int a, List<String> b) {
            private static int secretD;
            Pair { secret(); }
            Pair(int a) { this(a, null); }
          }
          interface Shape { double area(); default double twice() { return secretE(); } private double secretE() { return 2; } }
          static class Util { final int blank; private Util() { blank = secret(); } }
          static class Oops extends Exception { Oops(String why) { super(why); } }
          @interface Mark { int value() default BASE; }
        }
        """;

    for (String newline : new String[] {"\n", "\r\n"}) {
      String starter = StarterCutter.cut(solution.replace("\n", newline));

      assertThat(starter)
          .doesNotContainIgnoringCase("secret")
          .contains("super(why); }", "// the last");
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      String file = Files.writeString(folder.resolve("Hard.java"), starter).toString();
      int status =
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, errors, "-proc:none", "-cp", "", file);
      assertThat(status).as("%s%s", errors, starter).isZero();
    }
  }
}
