package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.Measurement;

/** Checks of data structures, on a stack and on percolation, which the built-in course lacks. */
class OperationsTest extends InWorkshop {
  private static final String STACK =
      """
      import java.util.*;
      public class Pile<T> implements Iterable<T> {
        private Object[] a = new Object[2]; private int n;
        public void push(T x) { if (n == a.length) a = Arrays.copyOf(a, 2 * n); a[n++] = x; }
        @SuppressWarnings("unchecked") public T pop() {
          if (n == 0) throw new NoSuchElementException();
          T x = (T) a[--n]; a[n] = null;
          if (n > 0 && n == a.length / 4) a = Arrays.copyOf(a, a.length / 2);
          return x;
        }
        @SuppressWarnings("unchecked") public T peek() { return (T) a[n - 1]; }
        @SuppressWarnings("unchecked") public Iterator<T> iterator() { return (Iterator<T>) Arrays.asList(a).subList(0, n).iterator(); }
      }
      """;

  private static final String OPERATIONS =
      """
      static final Operations<Pile<Integer>> PILE = Operations.on(Pile<Integer>::new)
          .addVoid("push", (r, n) -> 200 + r.nextInt(100), Pile::push).add("pop", Pile::pop).add("peek", Pile::peek)
          .inserting("push").removing("pop").needingAnItem("peek");
      """;

  private void verified(String tests) throws IOException {
    PreparedExercise prepared = workshop.checks("class SampleTest { " + tests + " }");
    assertThat(prepared.referenceOutcomes()).extracting(Outcome::message).containsOnlyNulls();
    assertThat(prepared.referenceOutcomes()).allMatch(outcome -> outcome.doubts().isEmpty());
  }

  private Workshop.Graded stack(String from, String to) {
    assertThat(STACK).contains(from);
    return workshop.grade(STACK.replace(from, to));
  }

  @Test
  void aWrongResultIsShownAsStatements() throws IOException {
    workshop.reference(STACK);
    verified(
        OPERATIONS
            + """
            @Test void recorded(Inputs in) { in.count(20).forAll(PILE.family("counting", (calls, r, n) -> {
              for (int i = 0; i < n; i++) calls.call("push", 10 + 2 * i);
              calls.call("peek"); }).only("counting")); }
            @Test void modelled(Inputs in) { in.sizes(20, 30).count(4).forAll(PILE.modelledBy(n -> new ArrayDeque<Integer>())); }
            @Test void empty(Inputs in) { in.sizes(0, 0).count(4).forAll(Operations.on(Pile<Integer>::new).add("pop", Pile::pop).orThrowing(NoSuchElementException.class)); }
            @Test void iterates(Inputs in) { in.count(6).forAll(PILE.add("iterator", Pile::iterator)); }
            """);

    Workshop.Graded peeks = stack("return (T) a[n - 1];", "return (T) a[n < 5 ? n - 1 : 0];");
    assertThat(peeks.message("recorded"))
        .isEqualTo(
            """
            var myPile = new Pile<>();
            for (int i = 0; i < 5; i++) myPile.push(10 + 2 * i);
            myPile.peek();
            The last call returned 10; expected 18.""");
    assertThat(peeks.message("modelled").lines().filter(line -> line.startsWith("myPile.")))
        .hasSize(6)
        .last()
        .isEqualTo("myPile.peek();");

    Workshop.Graded lax =
        workshop.grade(
            STACK
                .replace("throw new NoSuchElementException()", "return null")
                .replace("subList(0, n)", "subList(0, Math.min(n, 3))"));
    assertThat(lax.passed()).containsExactly("recorded", "modelled");
    assertThat(lax.message("empty"))
        .endsWith("returned null; expected it to throw NoSuchElementException.");
    assertThat(lax.message("iterates"))
        .contains("myPile.iterator();\nThe last call returned List.of(");

    assertThat(stack("private int n;", "private static int n;").message("recorded"))
        .contains("static state is leaking");
  }

  @Test
  void costAndMemoryAreJudgedAtTheStructuresOwnThresholds() throws IOException {
    workshop.reference(STACK);
    verified(
        OPERATIONS
            + """
            static final Operations<Pile<Integer>> SIMPLE = PILE.only("push, then pop");
            @Test void amortised(Ladder ladder) { ladder.sizes(128, 4096).climb(SIMPLE).assertAmortised(Metric.STEPS, Growth.CONSTANT); }
            @Test void each(Ladder ladder) { ladder.sizes(32, 1024).climb(PILE.only("random")).assertEachCall("peek", Metric.STEPS, Growth.CONSTANT); }
            @Test void held(Ladder ladder) { ladder.sizes(64, 2048).climb(SIMPLE).assertHeld(Growth.LINEAR); }
            @Test void limit(Inputs in) { in.sizes(60, 60).count(2).forAll(PILE.atMost(Metric.BYTES, "bytes", h -> 32L * h.size() + 128, "32n + 128")); }
            @Test void loitering(Inputs in) { in.count(4).forAll(PILE.withoutLoitering()); }
            """);

    Workshop.Graded thrashes = stack("n == a.length / 4", "n == a.length / 2");
    assertThat(thrashes.passed()).containsExactly("each", "held", "limit", "loitering");
    assertThat(thrashes.message("amortised"))
        .contains("must stay constant", "push and pop, to and fro", "Arrays.copyOf");
    assertThat(thrashes.outcomes().get("amortised").measurements())
        .extracting(Measurement::metric)
        .containsOnly("steps-per-operation");

    Workshop.Graded hoards =
        workshop.grade(
            STACK
                .replace("n == a.length / 4", "false")
                .replace("a[n] = null;", "")
                .replace("return (T) a[n - 1];", "return (T) a.clone()[n - 1];"));
    assertThat(hoards.passed()).containsExactly("amortised");
    assertThat(hoards.message("each")).contains("the costliest peek", "Pile.java:11");
    assertThat(hoards.message("held"))
        .contains("The field that holds most is a.", "Pile.java:4", "Give memory back");
    assertThat(hoards.message("limit"))
        .containsPattern(
            "left it holding \\d+ bytes for \\d+ items; the limit is \\d+ \\(32n \\+ 128\\)");
    assertThat(hoards.message("loitering"))
        .containsPattern("the removed item 2\\d\\d in Pile.a\\[\\d]");
  }

  @Test
  void percolationIsHeldToItsBytesAndItsCallsToAGivenClass() throws IOException {
    String grid =
        """
        class Percolation {
          final int n; final boolean[] open; final Sets sets; %s
          Percolation(int n) { this.n = n; open = new boolean[n * n]; sets = new Sets(n * n + 2); }
          void open(int row, int col) {
            int at = row * n + col; open[at] = true;
            if (row == 0) sets.union(at, n * n);
            if (row == n - 1) sets.union(at, n * n + 1);
            for (int other = 0; other < n * n; other++)
              if (open[other] && Math.abs(other / n - row) + Math.abs(other %% n - col) == 1) sets.union(at, other); %s
          }
          boolean percolates() { return sets.find(n * n) == sets.find(n * n + 1); }
        }
        """;
    workshop
        .file(
            "given/Sets.java",
            """
            class Sets {
              final int[] up;
              Sets(int n) { up = new int[n]; java.util.Arrays.fill(up, -1); }
              int find(int a) { return up[a] < 0 ? a : find(up[a]); }
              void union(int a, int b) { if (find(a) != find(b)) up[find(a)] = find(b); }
            }
            """)
        .reference(grid.formatted("", ""));
    verified(
        """
        static final Generator.Maker<Integer> INDEX = (r, n) -> r.nextInt(n);
        static final Operations<Percolation> GRID = Operations.ofSize(Percolation::new)
            .addVoid("open", INDEX, INDEX, Percolation::open).add("percolates", Percolation::percolates);
        @Test void bytes(Inputs in) { in.sizes(1, 9).count(9).forAll(GRID.atMost(Metric.BYTES, "bytes", h -> 6L * h.n() * h.n() + 256, "6n² + 256")); }
        @Test void most(Inputs in) { in.sizes(1, 9).count(9).forAll(GRID.callsAtMost("Sets.union", h -> 4 * h.calls("open"), "4 for each open")); }
        @Test void least(Inputs in) { in.sizes(1, 9).count(9).forAll(GRID.callsAtLeast("Sets.find", h -> h.calls("percolates"), "")); }
        """);

    Workshop.Graded wasteful =
        workshop.grade(
            grid.formatted(
                "long[] spare = new long[50];", "for (int i = 0; i < 3; i++) sets.union(at, at);"));
    assertThat(wasteful.passed()).containsExactly("least");
    assertThat(wasteful.message("bytes"))
        .startsWith("var myPercolation = new Percolation(1);\nThe constructor left it holding ")
        .endsWith("The field that holds most is spare.");
    assertThat(wasteful.message("most"))
        .contains(
            "open(0, 0);\nThe last call brought the total to 5 calls to Sets.union; the limit is 4 (4 for each open).");
    String bypass =
        "boolean percolates() { int a = n * n, b = a + 1; while (sets.up[a] >= 0) a = sets.up[a]; while (sets.up[b] >= 0) b = sets.up[b]; return a == b; }";
    assertThat(
            workshop
                .grade(grid.formatted("", "").replaceFirst("boolean percolates.*", bypass))
                .message("least"))
        .contains(";\nThe last call left the total at 0 calls to Sets.find; it needs at least");
  }

  @Test
  void aCheckOfLoiteringThatCannotFailIsRefused() throws IOException {
    PreparedExercise prepared =
        workshop
            .reference(STACK)
            .checks(
                "class SampleTest { "
                    + OPERATIONS.replace("200 + ", "")
                    + " @Test void loitering(Inputs in) { in.count(4).forAll(PILE.withoutLoitering()); } }");

    assertThat(prepared.referenceOutcomes().get(0).message())
        .contains("No sequence could show loitering");
  }
}
