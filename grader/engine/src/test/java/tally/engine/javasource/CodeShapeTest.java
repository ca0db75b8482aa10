package tally.engine.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int best = 0,|int junk = 42; int best = 0,",
        "int best = 0,|int junk = f(1, 2), best = 0,",
        "int best = 0,|int best = 0, junk, more = 2,",
        "a.length;|a.length, junk = 1;",
        "a.length;|a.length; final Map<String, int[]> junk = new HashMap<>();",
        "a.length;|a.length; int[] junk = {1, 2}; int more = junk[0];",
        "a.length;|a.length; long junk = 0; junk++; junk += junk * 2; junk = best;",
        "{ return size; }|{ int best = 1; return size; }",
        "private Cell first;|private Cell first; private static final String JUNK = null;"
      })
  void unusedVariablesHideNothing(String from, String to) {
    assertThat(BAG).contains(from);
    assertThat(digest(BAG.replace(from, to), CELL)).isEqualTo(digest(BAG, CELL));
  }

  @Test
  void theOrderOfMethodsHidesNothing() {
    List<String> members =
        new ArrayList<>(
            List.of(
                "int left() { return left; }",
                "int right() { return right; }",
                "@Override public String toString() { return \"\" + sum(left()); }",
                "private int sum(int more) { return more + right(); }",
                "static class Inner { void a() { b(1); } void b(int x) { a(); } }"));
    String original = digest("class A { int left, right; " + String.join(" ", members) + " }");
    members.set(4, "static class Other { void d(int y) { c(); } void c() { d(1); } }");
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(members, random);
      assertThat(digest("class A { " + String.join(" ", members) + " int left, right; }"))
          .isEqualTo(original);
    }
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
          @Chars({
            'a', 'B', ' ', '{', '}', '(', ')', '<', '>', '-', ',', ';', '.', '=', '"', '/', '\\'
          })
          String text) {
    assertThat(digest("/* mine */ " + text)).isEqualTo(digest(text));
  }
}
