package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import tally.protocol.outcome.ExerciseStatus;

class LinkingTest extends InWorkshop {
  private static final String EMPTY =
      "package course; public class Empty extends RuntimeException {}";
  private static final String BAG =
      """
      import java.util.*;
      public class Bag {
        public static final int LIMIT = 2;
        private final ArrayList<Integer> items = new ArrayList<>();
        public void add(int item) { if (items.size() < LIMIT) items.add(item); }
        int size() { return items.size(); }
        public List<Integer> items() { return items; }
        public int first() { if (items.isEmpty()) throw new Empty(); return items.get(0); }
      }
      """;

  private void prepareBag() throws IOException {
    workshop
        .reference("package course;" + BAG, EMPTY)
        .checks(
            """
            package course;
            class SampleTest {
              final Bag bag = new Bag();
              final java.util.function.IntSupplier first = bag::first;
              @Test void counts() { bag.add(7); assertEquals(1, bag.size()); }
              @Test void lists() { bag.add(7); assertEquals(List.of(7), bag.items()); }
              @Test void fills() { for (int i = 0; i < 9; i++) bag.add(i); assertEquals(Bag.LIMIT, bag.size()); }
              @Test void refuses() { assertThrows(Empty.class, first::getAsInt); }
              @Test void refusesSomehow() { assertThrows(Throwable.class, () -> bag.first()); }
            }
            """);
  }

  private Workshop.Graded gradeBag(String from, String to) {
    assertThat(BAG).contains(from);
    return workshop.grade("package course;" + BAG.replace(from, to), EMPTY);
  }

  @Test
  void anyPackageWorksEvenOneOfOurs() throws IOException {
    prepareBag();
    for (String line :
        List.of(
            "",
            "package a.b;",
            "package tally.worker.runtime.meter;",
            "package org.junit.jupiter.api;")) {
      String helpers = "class Meter {} class Assertions {} class SampleTest {} class Test {}";
      Workshop.Graded graded =
          workshop.grade(line + BAG + helpers, EMPTY.replace("package course;", line));
      assertThat(graded.passed()).as(line).hasSize(5);
    }
  }

  @Test
  void compatibleSignaturesAndOtherConstantsPass() throws IOException {
    prepareBag();
    assertThat(gradeBag("List<Integer> items()", "ArrayList<Integer> items()").passed()).hasSize(5);
    assertThat(gradeBag("void add(int item)", "void add(Integer item) throws Exception").passed())
        .hasSize(5);
    assertThat(gradeBag("LIMIT = 2", "LIMIT = 4").passed()).hasSize(5);
  }

  @Test
  void missingMemberFailsOnlyTheTestsThatReachIt() throws IOException {
    prepareBag();
    Workshop.Graded graded = gradeBag("int first()", "int head()");
    assertThat(graded.passed()).containsExactly("counts", "lists", "fills");
    assertThat(graded.message("refuses somehow"))
        .contains("first is missing", "Expected: public int first()", "head()");
    assertThat(gradeBag("LIMIT", "MOST").passed()).hasSize(4).doesNotContain("fills");
  }

  @Test
  void oneWrongSignatureLeavesACompatibleOneWorking() throws IOException {
    prepareBag();
    String bag =
        BAG.replace("List<Integer> items()", "ArrayList<Integer> items()")
            .replace("int size()", "private int size()");
    Workshop.Graded graded = workshop.grade("package course;" + bag, EMPTY);
    assertThat(graded.passed()).containsExactly("lists", "refuses", "refuses somehow");
    assertThat(graded.problems()).contains("Bag.java:6: size is private");
  }

  @Test
  void missingClassFailsOnlyItsTests() throws IOException {
    prepareBag();
    Workshop.Graded graded = workshop.grade(BAG.replace("new Empty()", "new RuntimeException()"));
    assertThat(graded.passed()).hasSize(4).doesNotContain("refuses");
    assertThat(graded.message("refuses")).contains("The class Empty is missing");
    assertThat(graded.problems()).contains("The class Empty is missing");
  }

  @Test
  void classInTheWrongPlaceIsToldWhereToGo() throws IOException {
    prepareBag();
    String nested = "static class Empty extends RuntimeException {} int size()";
    assertThat(workshop.grade(BAG.replace("int size()", nested)).message("refuses"))
        .contains("Bag.java: The class Empty is inside another class");
  }

  @Test
  void nestedClassNeedsItsNameOnlyWhereATestWritesIt() throws IOException {
    String shop =
        "class Shop { static Cart cart() { return new Cart(); } static class Cart { int size; } }";
    String checks =
        "class SampleTest {\n@Test void opens() { assertEquals(0, Shop.cart().size); }\n";
    workshop.reference(shop).checks(checks + "}");
    assertThat(workshop.grade(shop.replace("Cart", "Basket")).build().problems()).isEmpty();
    workshop.checks(checks + "@Test void names() { Shop.Cart cart = Shop.cart(); } }");
    Workshop.Graded graded = workshop.grade(shop.replace("Cart", "Basket"));
    assertThat(graded.passed()).containsExactly("opens");
    assertThat(graded.message("names")).contains("cannot find symbol: class Cart");
    assertThat(graded.problems()).contains("Shop.Cart is missing. Declare it inside Shop.");
  }

  @Test
  void missingClassEarnsNothingByReflection() throws IOException {
    workshop
        .reference("package course;" + BAG, EMPTY)
        .checks(
            """
            package course;
            class SampleTest {
              @Test void counts() { assertEquals(0, new Bag().size()); }
              @Test void isUnchecked() { assertEquals(RuntimeException.class, Empty.class.getSuperclass()); }
              @Test void exists() throws Exception { Class.forName("course.Empty"); }
            }
            """);
    assertThat(workshop.grade(BAG.replace("new Empty()", "new Error()")).passed())
        .containsExactly("counts");
  }

  @Test
  void methodsInheritedFromTheJdkWorkBesideAMissingOne() throws IOException {
    prepareBag();
    String bag =
        """
        public class Bag extends java.util.ArrayList<Integer> {
          public static final int LIMIT = 9;
          public java.util.List<Integer> items() { return this; }
        }
        """;
    Workshop.Graded graded = workshop.grade("package course;" + bag, EMPTY);
    assertThat(graded.passed()).containsExactly("counts", "lists", "fills");
    assertThat(graded.problems()).contains("first is missing").doesNotContain("size", "add");
  }

  @Test
  void testThatCannotCompileLeavesACompatibleSignatureWorking() throws IOException {
    String box =
        """
        import java.util.*;
        public class Box implements Comparable<Box> {
          public int compareTo(Box other) { return 0; }
          public int count(List<String> words) { return words.size(); }
          public List<Integer> sizes() { return List.of(); }
        }
        """;
    workshop
        .reference(box)
        .checks(
            """
            class SampleTest {
              @Test void counts() { assertEquals(1, new Box().count(List.of("a"))); }
              @Test void sorts() {
                Collections.sort(new ArrayList<Box>());
              }
              @Test void sizes() { List<Integer> sizes = new Box().sizes(); }
            }
            """);
    String wider = box.replace("List<String>", "Collection<String>");
    Workshop.Graded graded = workshop.grade(wider.replace("implements Comparable<Box>", ""));
    assertThat(graded.passed()).containsExactly("counts", "sizes");
    assertThat(graded.message("sorts")).contains("does not compile with your classes", "sort(");
    assertThat(graded.problems())
        .contains("Box does not extend or implement Comparable")
        .doesNotContain("count");
    assertThat(workshop.grade(wider.replace("List<Integer>", "List<Long>")).passed())
        .containsExactly("counts", "sorts");
  }

  @Test
  void subclassInATestMayOverrideWhatTheSolutionLacks() throws IOException {
    String base =
        "abstract class Base { abstract void close(); int count(java.util.List<String> a) { return 1; } }";
    workshop
        .reference(base)
        .checks(
            """
            class SampleTest {
              final Base shared = new Base() { @Override void close() {} };
              @Test void counts() { assertEquals(1, shared.count(List.of())); }
              @Test void extendsIt() { new Base() { @Override void close() {} }; }
            }
            """);
    String student = base.replace("abstract void close();", "").replace("List", "Collection");
    assertThat(workshop.grade(student).passed()).containsExactly("counts", "extends it");
  }

  @Test
  void anotherEnumConstantIsNoMisspellingOfAMissingOne() throws IOException {
    workshop
        .reference("enum Coin { PENNY, DIME }")
        .checks("class SampleTest { @Test void dime() { assertNotNull(Coin.DIME); } }");
    assertThat(workshop.grade("enum Coin { PENNY }").problems())
        .contains("DIME is missing")
        .doesNotContain("PENNY");
  }

  @Test
  void wrongSignatureShowsExpectedBesideFound() throws IOException {
    String sort =
        "public class Sort {\n"
            + " public static <T> void sort(T[] a, java.util.Comparator<? super T> order) {} }";
    workshop
        .reference(sort)
        .checks("class SampleTest { @Test void sorts() { Sort.sort(new String[0], null); } }");
    Workshop.Graded graded = workshop.grade(sort.replace("static ", ""));
    assertThat(graded.build().status()).isEqualTo(ExerciseStatus.WRONG_SIGNATURE);
    assertThat(graded.problems())
        .contains(
            "Sort.java:2: sort is not static",
            "Expected: public static <T> void sort(T[] a, Comparator<? super T> order)",
            "Found:    public <T> void sort(");
  }

  @Test
  void compileErrorsNameTheLineAndCostOnlyWhatNeedsThem() throws IOException {
    workshop
        .reference("class One { static int get() { return 1; } }")
        .checks("class SampleTest { @Test void one() { assertEquals(1, One.get()); } }");
    String broken = "class Broken {\n static int get() { return one; } }";
    assertThat(
            workshop
                .grade("class One { static int get() { int Broken = 1; return Broken; } }", broken)
                .passed())
        .hasSize(1);
    Workshop.Graded graded =
        workshop.grade("class One { static int get() { return Broken.get(); } }", broken);
    assertThat(graded.build().status()).isEqualTo(ExerciseStatus.COMPILE_ERROR);
    assertThat(graded.problems()).contains("Broken.java:2: cannot find symbol");
    assertThat(
            workshop
                .grade("class One { static int get() { return (int) tally.api.Probe.hits(); } }")
                .problems())
        .contains("Only the JDK");
    String nested =
        "class One { static int get() { return 1"
            + "+get()".repeat(20)
            + "; } void f(Object o) { if (o instanceof One(int x)) {} } }";
    assertThat(workshop.grade(nested).problems().contains("needs a newer Java"))
        .isEqualTo(Runtime.version().feature() < 21);
  }

  @Test
  void givenTypesWorkFromAnyPackageAndReplaceCopies() throws IOException {
    String body = "public class Sum { public static int of(Pair p) { return p.a() + p.b(); } ";
    String copy = "record Pair(int a, int b) { public int a() { return 0; } }";
    workshop
        .file("given/Pair.java", "public record Pair(int a, int b) {}")
        .reference(body + "}")
        .checks(
            "class SampleTest { @Test void adds() { assertEquals(3, Sum.of(new Pair(1, 2))); } }");
    List<List<String>> submissions =
        List.of(
            List.of("package x;" + body + "}"),
            List.of("package x;" + body + "}", "public " + copy),
            List.of("package x; import y.Pair;" + body + "}"),
            List.of("package x; import y.*;" + body + "}", "package y; public " + copy),
            List.of(body + "}" + copy),
            List.of(body.replace("p.b()", "p.b") + "public " + copy + "}"));
    for (List<String> files : submissions) {
      Workshop.Graded graded = workshop.grade(files.toArray(String[]::new));
      assertThat(graded.passed()).as("%s: %s", files, graded).hasSize(1);
    }
  }
}
