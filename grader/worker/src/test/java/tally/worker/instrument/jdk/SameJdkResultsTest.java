package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tally.worker.instrument.jdk.Snippets.Line;
import tally.worker.instrument.jdk.Snippets.Run;

/** Rewritten code returns and throws what plain code does. */
class SameJdkResultsTest {
  private static final String MEMBERS =
      """
      interface Defaults { default int size(List<?> items) { return Optional.of(items).map(List::size).get(); } }
      static class Sized extends ArrayList<Integer> {
        Sized(boolean large) { super(large ? 100 : 1); }
        Sized copy() { removeRange(0, 1); return (Sized) super.clone(); }
      }
      static class Counting extends AbstractList<Integer> {
        int calls;
        public Integer get(int i) { calls++; return i; }
        public int size() { calls++; return 3; }
      }
      record Wide(byte a, char b, long c, float d, boolean e, String f) {}
      record Empty() {}
      static class Pairs extends AbstractMap<Integer, Integer> {
        final Map<Integer, Integer> items = new TreeMap<>(Map.of(1, 2, 3, 4, 5, 6));
        public Set<Entry<Integer, Integer>> entrySet() { return items.entrySet(); }
      }
      static class Noisy {
        static int calls;
        public boolean equals(Object other) { return ++calls > 9; }
        public int hashCode() { return ++calls; }
      }
      """;

  @TestFactory
  Stream<DynamicTest> onEveryKindOfCall() {
    return new Snippets(
            """
            | return new Random(n).nextLong();
            | return new Defaults() {}.size(array(n));
            | return filled(new Sized(n > 3), n).copy().toString();
            | var own = new Counting(); List<Integer> list = own; list.contains(1); new ArrayList<>(list); Collections.unmodifiableList(list).toString(); return own.calls;
            | LinkedHashSet<Integer> set = filled(new LinkedHashSet<>(), n); Predicate<Object> has = set::contains; return has.test(2);
            | Function<int[], int[]> copy = int[]::clone; return copy.apply(new int[n]).length;
            | return new StringBuilder(n > 3 ? "a" : "b").append(1L).append(2.5).insert(0, new char[] {'c'}).toString();
            | Object none = null; String absent = null; return "" + none + absent + 1L + 'c' + 2.5f + true + array(2);
            | Wide w = new Wide((byte) 1, 'c', -5L, Float.NaN, true, null); return w + " " + w.hashCode() + w.equals(new Wide((byte) 1, 'c', -5L, Float.NaN, true, null)) + w.equals(null) + w.equals("");
            | return new Empty() + " " + new Empty().hashCode() + new Empty().equals(new Empty()) + new Box(1, 0.0).equals(new Box(1, -0.0));
            | return Objects.hash(1, "a", null) + " " + Arrays.hashCode(new String[] {"b"}) + Arrays.toString(new Object[] {1, null});
            | var a = array(n); for (var i = a.listIterator(); i.hasNext(); ) { if (i.next() % 2 == 0) i.remove(); else i.add(0); } return a;
            | var a = array(n); for (int item : a) a.remove(0);
            | return "a,b,,c,,".split(",").length + "a1b22".replaceAll("(\\\\d+)", "<$1>") + "aa".replaceFirst("a", "") + "".split(" ").length;
            | var m = Pattern.compile("(a)(x)?").matcher("banana"); m.find(); return m.group(1) + m.group(2) + m.replaceAll("o");
            | return IntStream.range(0, n).parallel().boxed().sorted(Comparator.reverseOrder()).map(String::valueOf).collect(Collectors.joining("-"));
            | int[] a = {1, 2, 3}; Arrays.parallelPrefix(a, Integer::sum); Integer[] b = {2, 1}; Arrays.parallelSort(b); return a[2] + " " + b[0];
            | var m = new Pairs(); m.remove(3); return m + " " + m.get(5) + m.equals(Map.of(1, 2, 5, 6)) + m.entrySet().equals(m.items.entrySet()) + m.hashCode();
            | List<Noisy> a = List.of(new Noisy(), new Noisy()), b = List.of(new Noisy(), new Noisy()); a.contains(b.get(0)); a.equals(b); a.containsAll(b); new HashSet<>(a).equals(new HashSet<>(b)); Arrays.equals(a.toArray(), b.toArray()); return Noisy.calls;
            | var a = array(n); a.retainAll(a); a.removeAll(Set.of(1)); var s = new TreeSet<>(a); s.removeAll(List.of(2)); return s + " " + Collections.disjoint(s, a) + Collections.indexOfSubList(linked(n), linked(2)) + a.removeAll(a) + a;
            | var s = filled(new HashSet<>(), 999); s.removeIf(i -> i % 300 > 0); for (var i = s.iterator(); i.hasNext(); ) if (i.next() == 300) i.remove(); return s + " " + s.stream().toList();
            | var s = filled(new HashSet<>(), 999); s.removeIf(i -> i % 300 > 0); for (int item : s) s.remove(item);
            | var t = new TreeMap<String, Integer>(); for (int i = 0; i < n; i++) t.put("a".repeat(50) + i, i); var e = new ArrayList<>(t.entrySet()); e.sort(Map.Entry.<String, Integer>comparingByKey().reversed()); return e + " " + t.headMap("a".repeat(50) + 3).get("a".repeat(50) + 1);
            | return Arrays.mismatch(new int[3], 2, 1, new int[3], 0, 9);
            | return "abc".regionMatches(-1, "abc", 0, 9) + " " + "abc".indexOf("c", -5) + "abc".lastIndexOf("bc", 99) + "a".endsWith("aa") + "ab".replace("", "-");
            | return Set.of(1, 1);
            | return Map.of(1, 2, 3, 4).put(5, 6);
            | return array(n).remove(-1);
            | return array(n).subList(3, 1);
            | return "abc".substring(1, Integer.MAX_VALUE);
            | System.arraycopy(new int[1], 0, new int[1], 0, Integer.MAX_VALUE);
            | return new ArrayList<>(-1);
            | return Optional.<List<Integer>>empty().orElse(null).contains(1);
            | return BigInteger.ONE.divide(BigInteger.ZERO);
            | return BigInteger.TEN.pow(-1);
            | return BigInteger.ZERO.pow(Integer.MAX_VALUE).add(BigInteger.ONE.negate().pow(Integer.MAX_VALUE));
            | return BigInteger.ZERO.shiftLeft(Integer.MAX_VALUE);
            | var loop = new ArrayList<Object>(); loop.add(loop); return loop.toString();
            """,
            MEMBERS, Snippets.NO_RULES)
        .each(SameJdkResultsTest::assertSame);
  }

  @Test
  void inAMethodWithVeryManyCalls() {
    String statement = "s.append(\"a\" + n).append(Arrays.asList(n).get(0)); ";
    Snippets snippets =
        new Snippets(
            "| var s = new StringBuilder(); " + statement.repeat(1000) + "return s.toString();",
            "",
            Snippets.NO_RULES);

    assertSame(snippets, snippets.first());
  }

  private static void assertSame(Snippets snippets, Line line) {
    Run metered = snippets.metered(line, 7, 1_000_000);
    Run plain = snippets.plain(line, 7);
    assertThat(metered.stop()).isNull();
    assertThat(metered.value()).isEqualTo(plain.value());
    if (plain.thrown() != null) {
      assertThat(metered.thrown())
          .hasSameClassAs(plain.thrown())
          .hasMessage(plain.thrown().getMessage());
    }
  }
}
