package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.outcome.CheckStatus;

/** Inputs and answers that are objects, sets and maps, from the check to the student's message. */
class ValuesTest extends InWorkshop {
  private static final String ARRAYS =
      "static final Generator<int[]> A = Generator.of(\"random\", (r, n) -> r.ints(n, 0, 100).toArray());";

  private PreparedExercise verified(String tests) throws IOException {
    PreparedExercise prepared = workshop.checks("class SampleTest { " + ARRAYS + tests + " }");
    assertThat(prepared.referenceOutcomes()).extracting(Outcome::message).containsOnlyNulls();
    return prepared;
  }

  private static List<String> doubts(Workshop.Graded graded, String check) {
    return graded.outcomes().get(check).doubts();
  }

  @Test
  void linkedNodesAreComparedAndShownByTheirFields() throws IOException {
    String lists =
        """
        class Lists {
          static Node of(int[] a) { Node h = null; for (int x : a) h = new Node(x, h); %s return h; }
          static Node ring(int[] a) { Node h = of(a), t = h; while (t.next != null) t = t.next; t.next = %s; return h; }
          static Node reversed(Node h) { Node r = null; while (h != null) { Node n = h.next; h.next = r; r = h; h = n; } return %s; }
        }
        """;
    workshop
        .file(
            "given/Node.java",
            "class Node { int value; Node next; Node(int v, Node n) { value = v; next = n; } }")
        .reference(lists.formatted("", "h", "r"));
    verified(
        """
        static Node chain(int n) { Node h = null; for (int i = 0; i < n; i++) h = new Node(i, h); return h; }
        @Test void builds(Inputs in) { in.sizes(900, 900).count(1).forAll(A, Call.of((int[] a) -> Lists.of(a))); }
        @Test void ring(Inputs in) { in.forEach(List.of(new int[] {1, 1}), Call.of((int[] a) -> Lists.ring(a))); }
        @Test void reverses(Inputs in) {
          in.forEach(List.of(chain(2), chain(100_000)), Call.of((Node h) -> Lists.reversed(h)).shownAs(h -> Source.call("Lists.reversed", h)));
        }
        """);

    assertThat(workshop.grade(lists.formatted("", "h", "r")).passed()).hasSize(3);
    Workshop.Graded wrong =
        workshop.grade(
            lists.formatted(
                "Node p = h; for (int i = 0; i < 500 && p != null; i++) p = p.next; if (p != null) p.value = -1;",
                "t",
                "r.next"));
    assertThat(wrong.message("builds"))
        .contains("The first difference is at .next (500 times) .value: -1, expected ");
    assertThat(wrong.message("ring"))
        .contains(
            "returned Node{value=1, next=#1=Node{value=1, next=#1}}",
            "expected #1=Node{value=1, next=Node{value=1, next=#1}}");
    assertThat(wrong.message("reverses"))
        .startsWith("Lists.reversed(new Node(1, new Node(0, null)))\n");
    assertThat(doubts(wrong, "builds")).isEmpty();
  }

  @Test
  void setsAndObjectsAreCopiedForEachUse() throws IOException {
    String sums =
        """
        import java.util.*;
        class Sums {
          static int of(Set<Integer> s) { int t = 0; for (int x : s) t += x; %s return t; }
          static int of(Bag b) { int t = 0; for (int x : b.items) t += x; %s return t; }
          static Bag first(List<Bag> bags) { return bags.get(0); }
          static boolean ends(Bag b) { return b.rest == Bag.NONE; }
        }
        """;
    workshop
        .file(
            "given/Bag.java",
            """
            import java.util.*;
            class Bag {
              static final Bag NONE = new Bag(null);
              final List<Integer> items; Bag rest = NONE; private int hash;
              Bag(List<Integer> items) { this.items = items; }
              public int hashCode() { return hash == 0 ? hash = 1 + items.size() : hash; }
              public boolean equals(Object o) { return o instanceof Bag b && Objects.equals(items, b.items); }
            }
            """)
        .reference(sums.formatted("", ""));
    verified(
        """
        static final Generator<Set<Integer>> SETS = Generator.<Set<Integer>>of("random", (r, n) -> r.ints(n, 1, 100).boxed().collect(Collectors.toCollection(TreeSet::new))).shrinkingWhere(s -> true);
        static final Call<Set<Integer>, Integer> SET = Call.of((Set<Integer> s) -> Sums.of(s)).acceptedBy((s, t) -> assertEquals(s.stream().mapToInt(x -> x).sum(), t));
        static final List<Bag> BAGS = List.of(new Bag(new ArrayList<>(List.of(4, 5))));
        static final Call<Bag, Integer> BAG = Call.of((Bag b) -> Sums.of(b)).oracle(b -> b.items.stream().mapToInt(x -> x).sum());
        @Test void set(Inputs in) { in.sizes(5, 9).count(3).forAll(SETS, SET); }
        @Test void setKept(Inputs in) { in.sizes(5, 9).count(3).forAll(SETS, SET.keepingInput()); }
        @Test void bag(Inputs in) { in.forEach(BAGS, BAG); }
        @Test void bagKept(Inputs in) { in.forEach(BAGS, BAG.keepingInput()); }
        @Test void identity(Inputs in) {
          in.forEach(List.of(BAGS), Call.of((List<Bag> b) -> Sums.first(b)).acceptedBy((b, first) -> assertSame(b.get(0), first)));
          in.forEach(BAGS, Call.of((Bag b) -> Sums.ends(b)).oracle(b -> true));
        }
        """);

    Workshop.Graded drains = workshop.grade(sums.formatted("s.clear();", "b.items.clear();"));
    assertThat(drains.passed()).containsExactly("set", "bag", "identity");
    assertThat(drains.message("set kept"))
        .startsWith("The input new TreeSet<>(List.of(0))\nchanged its input");
    assertThat(drains.message("bag kept")).contains("new Bag(new ArrayList<>(List.of(4, 5)))");
    Workshop.Graded cheats = workshop.grade(sums.formatted("s.clear(); t = 0;", "b.hashCode();"));
    assertThat(cheats.passed()).containsExactly("bag", "bag kept", "identity");
  }

  @Test
  void aStudentsOwnClassIsJudgedByWhatItShowsOrAPersonIsTold() throws IOException {
    String spans =
        """
        import java.util.*;
        class Spans {
          static class Span { %s }
          static class Secret { %s }
          static Span span(int[] a) { return new Span(a[0], a[0] + a.length); }
          static Secret secret(int[] a) { return new Secret(a.length); }
          static Iterable<Integer> items(int[] a) { %s }
        }
        """;
    String span =
        "private int lo, hi; Span(int l, int h) { lo = l; hi = h; } int lo() { return lo; } int getHi() { return hi; }";
    String secret = "private int n; Secret(int n) { this.n = n; }";
    String items = "return Arrays.stream(a).boxed().toList();";
    workshop.reference(spans.formatted(span, secret, items));
    PreparedExercise prepared =
        verified(
            """
            @Test void span(Inputs in) { in.count(5).forAll(A, Call.of((int[] a) -> Spans.span(a))); }
            @Test void secret(Inputs in) { in.count(5).forAll(A, Call.of((int[] a) -> Spans.secret(a))); }
            @Test void items(Inputs in) { in.count(5).forAll(A, Call.of((int[] a) -> Spans.items(a))); }
            """);
    assertThat(prepared.referenceOutcomes().get(1).doubts())
        .singleElement()
        .asString()
        .contains("private field Secret.n");

    String otherSpan =
        "private long start; private int length; Span(int l, int h) { start = l; length = h - l %s; } int lo() { return (int) start; }"
            + " int getHi() { return lo() + length; } public String toString() { return \"mine\"; }";
    String ownIterable =
        "return new Iterable<>() { public Iterator<Integer> iterator() { return Arrays.stream(a).%s.iterator(); } };";
    Workshop.Graded right =
        workshop.grade(
            spans.formatted(
                otherSpan.formatted(""),
                "private String n2; Secret(int n) { n2 = \"\" + n; }",
                ownIterable.formatted("skip(0)")));
    assertThat(right.passed()).hasSize(3);
    assertThat(doubts(right, "span")).isEmpty();
    assertThat(doubts(right, "items")).isEmpty();
    assertThat(doubts(right, "secret"))
        .singleElement()
        .asString()
        .contains("could not be compared");

    Workshop.Graded wrong =
        workshop.grade(
            spans.formatted(
                otherSpan.formatted("+ 1"),
                secret.replace("= n", "= -n"),
                ownIterable.formatted("skip(1)")));
    assertThat(wrong.passed()).isEmpty();
    assertThat(doubts(wrong, "secret")).singleElement().asString().contains("private field n");
  }

  @Test
  void aGivenClassIsComparedAsItsToStringOrEqualsSays() throws IOException {
    String make =
        "class Make { static Text text(int n) { return new Text(%s); } static Key key(int n) { return new Key(%s); } }";
    workshop
        .file(
            "given/Text.java",
            "class Text { int n, noise; Text(int a, int b) { n = a; noise = b; } public String toString() { return \"\" + n; } }")
        .file(
            "given/Key.java",
            "class Key { int n, noise; Key(int a, int b) { n = a; noise = b; } public boolean equals(Object o) { return ((Key) o).n == n; } }")
        .reference(make.formatted("n, 0", "n, 0"));
    verified(
        """
        @Test void text(Inputs in) { in.forEach(List.of(1, 2), Call.of((Integer n) -> Make.text(n))); }
        @Test void key(Inputs in) { in.forEach(List.of(1, 2), Call.of((Integer n) -> List.of(Make.key(n)))); }
        """);

    Workshop.Graded right = workshop.grade(make.formatted("n, 9", "n, 9"));
    assertThat(right.passed()).hasSize(2);
    assertThat(right.outcomes().values()).allMatch(outcome -> outcome.doubts().isEmpty());
    Workshop.Graded wrong = workshop.grade(make.formatted("1, 0", "1, 0"));
    assertThat(wrong.passed()).isEmpty();
    assertThat(doubts(wrong, "text")).isEmpty();
    assertThat(doubts(wrong, "key"))
        .singleElement()
        .asString()
        .contains("equals might still accept");
  }

  @Test
  void whatCannotBeCopiedOrComparedFailsTheReferenceAlone() throws IOException {
    String first =
        "import java.util.*; class First { static int of(Iterator<Integer> i) { return i.next(); } static Iterator<Integer> all(int n) { return List.of(n).iterator(); } }";
    PreparedExercise prepared =
        workshop
            .reference(first)
            .checks(
                """
                class SampleTest {
                  @Test void input(Inputs in) { in.forEach(List.of(List.of(3).iterator()), Call.of((Iterator<Integer> i) -> First.of(i))); }
                  @Test void answer(Inputs in) { in.forEach(List.of(3), Call.of((Integer n) -> First.all(n))); }
                }
                """);

    assertThat(prepared.referenceOutcomes())
        .allMatch(outcome -> outcome.status() == CheckStatus.FAILED);
    assertThat(prepared.referenceOutcomes().get(0).message())
        .contains("cannot copy an input that holds an Iterator");
    assertThat(prepared.referenceOutcomes().get(1).message())
        .contains("cannot compare answers that hold an Iterator");
    assertThat(workshop.grade(first).passed()).contains("input");
  }

  @Test
  void severalRightAnswersAreComparedByTheirScoreAndAnExceptionMayBeOne() throws IOException {
    String most =
        "class Most { static int at(int[] a) { %s int m = 0; for (int i = 0; i < a.length; i++) if (a[i] %s a[m]) m = i; return %s; } }";
    String refuses = "if (a.length == 0) throw new IllegalArgumentException();";
    workshop.reference(most.formatted(refuses, ">", "m"));
    verified(
        """
        static boolean isIndex(int[] a, Integer i) { return i >= 0; }
        static final Call<int[], Integer> AT = Call.of((int[] a) -> Most.at(a)).validatedBy(SampleTest::isIndex)
            .comparedBy("item", (a, i) -> a[i]).orThrowing(IllegalArgumentException.class);
        @Test void ties(Inputs in) { in.forEach(List.of(new int[] {1, 7, 7}), AT); }
        @Test void empty(Inputs in) { in.forEach(List.of(new int[0]), AT); }
        """);

    assertThat(
            workshop
                .grade(
                    most.formatted(refuses.replace("IllegalArgument", "NumberFormat"), ">=", "m"))
                .passed())
        .hasSize(2);
    Workshop.Graded least = workshop.grade(most.formatted("", "<", "m"));
    assertThat(least.message("ties")).endsWith("returned 0\nIts item is 1; expected 7.");
    assertThat(least.message("empty"))
        .contains("returned 0", "expected it to throw IllegalArgumentException");
    assertThat(workshop.grade(most.formatted(refuses, ">", "-1")).message("ties"))
        .endsWith("returned -1, which is not a valid answer.");
    assertThat(workshop.grade(most.formatted(refuses, ">", "9")).message("ties"))
        .contains("returned 9, which is not a valid answer: reading it threw ArrayIndex");
    assertThat(
            workshop.grade(most.formatted(refuses.replace("==", ">="), ">", "m")).message("ties"))
        .contains("threw IllegalArgumentException", "Most.java:1");
  }

  @Test
  void aValidatorsReasonIsShownWithTheAnswer() throws IOException {
    workshop.reference("class Even { static int near(int n) { return n & -2; } }");
    verified(
        """
        @Test void even(Inputs in) {
          in.forEach(List.of(7), Call.of((Integer n) -> Even.near(n)).acceptedBy((n, m) -> assertTrue(m % 2 == 0, "it is odd")));
        }
        """);

    assertThat(
            workshop.grade("class Even { static int near(int n) { return n; } }").message("even"))
        .endsWith("gave a wrong answer: it is odd\nIt returned 7.");
  }

  @Test
  void aFailureIsShownSoThatItCanBeRepeated() throws IOException {
    String work =
        """
        class Work {
          static void negate(int[] a) { for (int i = 0; i < a.length; i++) a[i] = -a[i]; %s }
          static int total(int[] x, int[] y) { return x.length + y.length %s; }
          static int[] filled(int n) { %s return new int[n]; }
        }
        """;
    workshop.reference(work.formatted("", "", ""));
    verified(
        """
        record Two(int[] x, int[] y) {}
        @Test void large(Ladder ladder) {
          ladder.sizes(1024, 4096).climb(A, Call.of((int[] a) -> { Work.negate(a); return a; })
              .reportedAs("left the array as").shownAs(a -> Source.call("Work.negate", a))).assertBounds();
        }
        @Test void equal(Inputs in) {
          in.sizes(3, 30).forAll(Generator.of("equal", (r, n) -> new Two(new int[n], new int[n])).shrinkingWhere(t -> true),
              Call.of((Two t) -> Work.total(t.x(), t.y())).oracle(t -> t.x().length + t.y().length));
        }
        @Test void made(Inputs in) { in.forAll(Generator.of("made", (r, n) -> Work.filled(n)), Call.of((int[] a) -> a.length)); }
        """);

    Workshop.Graded graded =
        workshop.grade(
            work.formatted(
                "if (a.length > 3000) a[2500] = 1;",
                "- (x.length > 1 ? 1 : 0)",
                "if (n > 0) return filled(n);"));
    List<String> large = graded.message("large").lines().toList();
    assertThat(large.get(0))
        .contains(
            "size 4,096", "your code gave a wrong answer. The first difference is at [2500]: 1");
    assertThat(large.get(1)).startsWith("Work.negate(new int[] {").endsWith("})");
    assertThat(large.get(1).split(",")).hasSize(4096);
    assertThat(graded.message("equal")).contains("new Two(new int[] {0, 0}, new int[] {0, 0})");
    assertThat(graded.message("made"))
        .contains("calls deep", "Work.java:4", "while the check was making an input");
  }
}
