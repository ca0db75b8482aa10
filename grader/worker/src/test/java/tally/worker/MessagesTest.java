package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What a student reads when an input or an answer is awkward to show. */
class MessagesTest extends InWorkshop {
  @Test
  void longAnswerNamesItsFirstWrongItemBeforeTheWholeCall() throws IOException {
    String copy = "class Copy { static int[] of(int[] a) { a = a.clone(); %s return a; } }";
    workshop
        .reference(copy.formatted(""))
        .checks(
            """
            class SampleTest {
              @Test void copies(Inputs inputs) {
                inputs.forEach(List.of(IntStream.range(0, 300).toArray()),
                    Call.of((int[] a) -> Copy.of(a)).oracle(a -> a).shownAs(a -> Source.call("Copy.of", a)));
              }
            }
            """);

    assertThat(workshop.grade(copy.formatted("a[250] = 7;")).message("copies"))
        .startsWith("On the input below, your code returned a wrong answer.")
        .contains("The first difference is at [250]: 7, expected 250.\nCopy.of(new int[] {0, 1,")
        .endsWith("298, 299})");
    assertThat(
            workshop
                .grade(copy.formatted("a = java.util.Arrays.copyOf(a, 301);"))
                .message("copies"))
        .contains("It has 301 items, expected 300.");
  }

  @Test
  void inputOfAGivenTypeIsShownAfterAStop() throws IOException {
    String area = "class Area { static int of(Box box) { %s return box.side() * box.side(); } }";
    workshop
        .file("given/Box.java", "record Box(int side) {}")
        .reference(area.formatted(""))
        .checks(
            """
            class SampleTest {
              @Test void area(Inputs inputs) {
                inputs.forEach(List.of(new Box(3)),
                    Call.of((Box box) -> Area.of(box)).shownAs(box -> Source.call("Area.of", box)));
              }
            }
            """);

    assertThat(workshop.grade(area.formatted("while (box != null) {}")).message("area"))
        .contains("Stopped after 50 M steps", "Area.of(new Box(3))");
  }

  @Test
  void rightRecursionDoesNotExcuseSteeperWorkAroundIt() throws IOException {
    String size =
        """
        class Size {
          static int of(int n) {
            for (int i = 0; i < %s; i++) {}
            return halves(n);
          }
          static int halves(int n) { return n == 1 ? 1 : halves(n / 2) + halves(n / 2); }
        }
        """;
    workshop
        .reference(size.formatted("0"))
        .checks(
            """
            class SampleTest {
              @Test void recurses(Ladder ladder) {
                ladder.sizes(16, 512)
                    .climb(Generator.of("n", (random, n) -> n), Call.of((Integer n) -> Size.of(n)))
                    .assertRecurrence(2, 2, 0);
              }
            }
            """);

    assertThat(workshop.grade(size.formatted("9 * n")).passed()).containsExactly("recurses");
    Workshop.Graded outside = workshop.grade(size.formatted("n * n / 64"));
    assertThat(outside.message("recurses"))
        .contains("the work outside it grows faster, like n^2.00", "Size.java:3");
    assertThat(outside.outcomes().get("recurses").cause().byRecursion()).isFalse();
    Workshop.Graded chain =
        workshop.grade("class Size { static int of(int n) { return n < 2 ? n : 1 + of(n - 1); } }");
    assertThat(chain.message("recurses")).contains("behaves like");
    assertThat(chain.outcomes().get("recurses").cause().byRecursion()).isTrue();
  }

  @Test
  void unusedImportsAreNoFault() throws IOException {
    String one = "class One { static int get() { return 1; } }";
    workshop
        .reference(one)
        .checks("class SampleTest { @Test void one() { assertEquals(1, One.get()); } }");

    assertThat(workshop.grade("import java.sql.*; import javax.swing.JFrame; " + one).passed())
        .containsExactly("one");

    String strays = "import org.junit.Test;\nimport static edu.algs4.StdOut.*; // for main\n";
    Workshop.Graded repaired = workshop.grade(strays + one);
    assertThat(repaired.passed()).containsExactly("one");
    assertThat(repaired.problems()).contains("One.java:1: This import was ignored", "One.java:2");
    assertThat(workshop.grade(strays + one.replace("static", "@Test static")).problems())
        .contains("One.java:1: package org.junit does not exist");
  }

  @Test
  void waitingForInputIsExplained() throws IOException {
    workshop
        .reference("class One { static int get() { return 1; } }")
        .checks("class SampleTest { @Test void one() { assertEquals(1, One.get()); } }");
    String asks =
        "class One { static int get() { return new java.util.Scanner(System.in).nextInt(); } }";
    assertThat(workshop.grade(asks).message("one")).contains("nothing left to read");
  }
}
