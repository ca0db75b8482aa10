package tally.engine.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeShapeTest {
  private static final String BAG =
      """
      package lab;
      import java.util.*;
      public class Bag<Item> {
        private int size, spare;
        private Cell first;
        enum Mode { FAST, SLOW }
        record Pair(int left, int right) {}
        Bag(int size) { this.size = size; }
        int size() { return size; }
        int max(int[] a, List<Pair> pairs) {
          int best = 0, length = a.length;
          for (int i = 0; i < length; i++) best = Math.max(best, a[i]);
          outer: for (int i = 1; i > best; i--) { if (first.next == null) break outer; }
          pairs.sort((p, q) -> p.left() - q.right());
          return Mode.FAST == null ? size() : best + spare;
        }
      }
      """;
  private static final String CELL = "class Cell { Cell next; }";

  private static String digest(String... files) {
    return CodeShape.of(List.of(files)).digest();
  }

  @Test
  void namesCommentsAndLayoutMakeNoDifference() {
    String copy =
        """
        import java.util.List; // mine
        public class Bag<E>
        {
          private int count, extra; private Link head;
          enum Speed { HI, LO } record Two(int x, int y) {}
          Bag(int n) { this.count = n; }
          /** The size. */ int size() { return count; }
          int largest(int[] xs, List<Two> twos) {
            int top = 0, n = xs.length;
            for (int j = 0; j < n; j++)
              top = Math.max(top, xs[j]);
            loop: for (int k = 1; k > top; k--) { if (head.rest == null) break loop; }
            twos.sort((a, b) -> a.x() - b.y());
            return Speed.HI == null ? size() : top + extra;
          }
        }
        """;
    assertThat(digest("class Link { Link rest; }", copy)).isEqualTo(digest(BAG, CELL));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Math.max|Math.min",
        "i < length|i <= length",
        "i < length|i < best",
        "i > best|i > length",
        "best = 0|best = 1",
        "p.left() - q|q.left() - p",
        "best + spare|best + size",
        "List<Pair>|Set<Pair>"
      })
  void anyOtherChangeDoes(String from, String to) {
    assertThat(digest(BAG.replace(from, to), CELL)).isNotEqualTo(digest(BAG, CELL));
  }

  @Test
  void countsWhatWasAddedToTheStarter() {
    CodeShape starter = CodeShape.of(List.of("class A { int f(int x) { check(x); return 0; } }"));
    CodeShape own = CodeShape.of(List.of("class A { int f(int y) { check(y); return y + 1; } }"));
    assertThat(own.tokensBeyond(starter)).isEqualTo("return y + 1 ;".split(" ").length);
  }

  @Property(seed = "1", tries = 500)
  void anyTextHasAShape(
      @ForAll
          @StringLength(max = 40)
          @Chars({'a', 'B', ' ', '{', '}', '(', ')', '<', '>', '-', ',', ';', '.', '"', '/', '\\'})
          String text) {
    assertThat(digest("/* mine */ " + text)).isEqualTo(digest(text));
  }
}
