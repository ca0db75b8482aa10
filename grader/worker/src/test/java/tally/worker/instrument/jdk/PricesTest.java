package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import tally.protocol.job.Counts;
import tally.worker.instrument.jdk.Snippets.Line;
import tally.worker.instrument.jdk.Snippets.Run;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.Stop;

/** Each row gives the exponent with which its steps must grow. */
class PricesTest {
  private static final String SUBCLASSES =
      """
      static class Plain extends ArrayList<Integer> {}
      static class Queue2 extends ArrayList<Integer> { int take() { return super.remove(0); } }
      static class Miscounting extends ArrayList<Integer> { public int size() { return 1; } }
      static class Indexed extends ArrayList<Integer> { public boolean contains(Object o) { return true; } }
      static class Bag extends AbstractCollection<Integer> {
        final List<Integer> items;
        Bag(List<Integer> items) { this.items = items; }
        public Iterator<Integer> iterator() { return items.iterator(); }
        public int size() { return items.size(); }
      }
      static class Removing { public void remove() {} }
      interface Taking { Object remove(int index); }
      static class Promising extends ArrayList<Object> implements Taking {}
      """;

  @TestFactory
  Stream<DynamicTest> collectionsCostWhatTheirStructureCosts() {
    return grows(
        1000,
        """
        2 | var a = array(n); while (!a.isEmpty()) a.remove(0);
        1 | var a = array(n); while (!a.isEmpty()) a.remove(a.size() - 1);
        1 | var a = linked(n); while (!a.isEmpty()) a.remove(0);
        1 | var a = linked(n); while (!a.isEmpty()) a.remove(a.get(0));
        1 | var a = linked(n); for (int i = 0; i < n; i++) a.get(n - 1);
        2 | var a = linked(n); for (int i = 0; i < n; i++) a.get(i);
        1 | var a = array(n); for (int i = 0; i < n; i++) a.set(i, a.get(i));
        2 | var a = array(0); for (int i = 0; i < n; i++) a.add(0, i);
        2 | var a = array(n); for (int i = 0; i < n; i++) a.contains(i);
        1 | var a = filled(new HashSet<>(), n); for (int i = 0; i < n; i++) a.contains(-i);
        1 | var a = filled(new ArrayDeque<>(), n); while (!a.isEmpty()) a.poll();
        1.1 | var a = filled(new PriorityQueue<>(), n); while (!a.isEmpty()) a.poll();
        1.1 | var a = filled(new TreeSet<>(), n); for (int i = 0; i < n; i++) a.tailSet(i).first();
        2 | var a = filled(new TreeSet<>(), n); for (int i = 0; i < n; i++) a.tailSet(i).size();
        2 | var a = array(n); for (var i = a.iterator(); i.hasNext(); ) { i.next(); i.remove(); }
        2 | var m = new TreeMap<Integer, Integer>(); for (int i = 0; i < n; i++) { m.put(i, i); m.tailMap(0).values().size(); }
        1 | var a = linked(n); for (var i = a.iterator(); i.hasNext(); ) { i.next(); i.remove(); }
        1 | var a = array(n); for (var i = a.listIterator(n); i.hasPrevious(); ) { i.previous(); i.remove(); }
        1 | var a = array(n); while (a.size() > 1) a = a.subList(a.size() / 2, a.size());
        1 | var a = array(n); for (int i = 0; i < n; i++) a.subList(i, n).get(0);
        2 | var a = array(n); while (!a.isEmpty()) a.subList(0, 1).clear();
        2 | var a = array(n); while (a.size() > 2) a.subList(0, 2).subList(0, 1).clear();
        1 | var a = array(n); while (a.size() > 2) a.subList(a.size() - 1, a.size()).clear();
        1 | List<Integer> a = Arrays.asList(new Integer[n]); for (int i = 0; i < n; i++) a.subList(0, n).subList(i, n).get(0);
        2 | var a = Collections.unmodifiableList(linked(n)); for (int i = 0; i < n; i++) a.get(i);
        1 | var a = Collections.unmodifiableCollection(filled(new HashSet<>(), n)); for (int i = 0; i < n; i++) a.contains(-i);
        1 | var m = new HashMap<Integer, Integer>(); for (int i = 0; i < n; i++) { m.put(i, i); m.keySet().contains(-1); }
        2 | var m = new HashMap<Integer, Integer>(); for (int i = 0; i < n; i++) { m.put(i, i); m.values().contains(-1); }
        2 | var a = array(n); var m = new HashSet<Object>(); for (int i = 0; i < n / 8; i++) m.add(a);
        2 | array(n).removeAll(array(n));
        1 | array(n).removeAll(new HashSet<>(array(n)));
        1 | var a = filled(new ConcurrentLinkedDeque<>(), n); for (int i = 0; i < n; i++) a.peekLast();
        2 | Queue<Integer> a = filled(new ConcurrentLinkedQueue<>(), n); for (int i = 0; i < n / 4; i++) a.size();
        2 | filled(new CopyOnWriteArrayList<>(), n);
        2 | var a = array(n); IntFunction<Integer> f = a::remove; for (int i = 0; i < n; i++) f.apply(0);
        2 | var a = linked(n); BiFunction<List<Integer>, Integer, Integer> f = List::get; for (int i = 0; i < n; i++) f.apply(a, i);
        2 | var a = array(n); UnaryOperator<List<Integer>> f = ArrayList::new; for (int i = 0; i < n; i++) f.apply(a);
        2 | var a = filled(new Plain(), n); for (int i = 0; i < n; i++) a.remove(0);
        2 | var a = filled(new Queue2(), n); for (int i = 0; i < n; i++) a.take();
        2 | List<Integer> a = filled(new Miscounting(), n); for (int i = 0; i < n; i++) a.remove(0);
        1 | List<Integer> a = filled(new Indexed(), n); for (int i = 0; i < n; i++) a.contains(-1);
        2 | var p = new Promising(); p.addAll(array(n)); Taking a = p; for (int i = 0; i < n; i++) a.remove(0);
        2 | int[] a = new int[n]; for (int i = 0; i < n; i++) a.clone();
        2 | int[] a = new int[n]; for (int i = 0; i < n; i++) System.arraycopy(a, 0, a, 1, n - 1);
        1 | int[] a = new int[n]; for (int i = 0; i < n; i++) Arrays.copyOfRange(a, i, i + 1);
        2 | for (int i = 0; i < n; i++) java.lang.reflect.Array.newInstance(int.class, n);
        1.13 | Arrays.sort(new int[n]);
        1.13 | IntStream.range(0, n).sorted().sum();
        1 | IntStream.range(0, n).boxed().distinct().collect(Collectors.toList());
        0 | IntStream.range(0, n).filter(i -> i > 5).findFirst();
        2 | var a = array(n); for (int i = 0; i < n; i++) a.stream().skip(n - 1).findFirst();
        2 | String s = ""; for (int i = 0; i < n; i++) s += 'x';
        1 | var s = new StringBuilder(); for (int i = 0; i < n; i++) s.append(i).append("x"); s.toString();
        2 | var s = new StringBuilder(); for (int i = 0; i < n; i++) s.insert(0, 'x');
        2 | String s = "x".repeat(n); while (!s.isEmpty()) s = s.substring(1);
        1 | String s = "x".repeat(n); for (int i = 0; i < n; i++) s.indexOf('x', i);
        2 | var a = array(n); for (int i = 0; i < n / 50; i++) { String s = "now " + a; }
        2 | var a = array(n); for (int i = 0; i < n / 50; i++) System.out.println(a);
        2 | var b = new Box(array(n), 1); for (int i = 0; i < n / 8; i++) b.hashCode();
        2 | Box b = new Box(array(n), 1), c = new Box(array(n), 1); for (int i = 0; i < n / 8; i++) b.equals(c);
        1 | Box b = new Box(array(n), 1), c = new Box(array(1), 1); for (int i = 0; i < n; i++) b.equals(c);
        2 | Pattern.compile("a*b").matcher("a".repeat(n)).find();
        """);
  }

  @TestFactory
  Stream<DynamicTest> aCallCostsTheDistanceThatItCovers() {
    return grows(
        1024,
        """
        1 | int[] a = new Random(1).ints(n, 0, 2).toArray(); for (int i = 1; i < n; i++) Arrays.mismatch(a, 0, n, a, i, n);
        2 | int[] a = new int[n]; for (int i = 1; i < n; i++) Arrays.mismatch(a, 0, n, a, i, n);
        1 | var a = new LinkedList<Box>(); for (int i = 0; i < n; i++) a.add(new Box(i, 0)); for (int i = 0; i < n; i++) a.remove(new Box(i, 0));
        2 | var a = new LinkedList<Box>(); for (int i = 0; i < n / 8; i++) a.add(new Box(i, 0)); for (int i = 0; i < n / 8; i++) a.contains(new Box(i, 0));
        1 | List<Integer> a = array(n), b = array(n); b.set(0, -1); for (int i = 0; i < n; i++) { a.equals(b); a.containsAll(b.subList(0, 0)); }
        2 | "a".repeat(n).indexOf("a".repeat(n / 2) + "b");
        2 | "G".repeat(n).contains("G".repeat(n / 4) + "T" + "G".repeat(n / 4));
        1 | "a".repeat(n).indexOf("b" + "a".repeat(n / 2));
        1 | String s = "ab".repeat(n), t = "b".repeat(n); for (int i = 0; i < n; i++) { s.startsWith(t, i); s.hashCode(); }
        2 | var s = new HashSet<>(Set.of("a".repeat(n))); String t = "a".repeat(n); for (int i = 0; i < n; i++) s.contains(t);
        2 | var a = filled(new HashSet<>(), n); while (!a.isEmpty()) a.remove(a.iterator().next());
        1 | var a = filled(new LinkedHashSet<>(), n); while (!a.isEmpty()) a.remove(a.iterator().next());
        1 | var a = filled(new HashSet<>(), n); for (var i = a.iterator(); i.hasNext(); ) { i.next(); i.remove(); }
        2 | var a = filled(new HashSet<>(), n); for (int i = 0; i < n; i++) { a.clear(); a.add(i); }
        2 | var a = new Bag(array(n)); for (int i = 0; i < n / 8; i++) a.contains(-1);
        """);
  }

  @TestFactory
  @Tag("jdk25")
  @EnabledForJreRange(minVersion = 25)
  Stream<DynamicTest> newerMethodsCostWhatTheirOlderFormsCost() {
    return grows(
        1000,
        """
        2 | var a = array(0); for (int i = 0; i < n; i++) a.addFirst(i);
        2 | var a = array(0); for (int i = 0; i < n; i++) a.reversed().add(i);
        2 | var a = array(0).reversed(); for (int i = 0; i < n; i++) a.addLast(i);
        2 | var a = array(0).reversed(); for (int i = 0; i < n; i++) a.addAll(List.of(i));
        2 | SequencedCollection<Integer> a = array(n); while (!a.isEmpty()) a.reversed().removeLast();
        1 | var a = array(0).reversed(); for (int i = 0; i < n; i++) a.addFirst(i);
        1 | var a = array(0).reversed(); for (int i = 0; i < n; i++) a.add(0, i);
        1 | var a = array(n).reversed(); while (!a.isEmpty()) a.remove(0);
        1 | var a = array(0); for (int i = 0; i < n; i++) a.reversed().reversed().add(i);
        1 | var a = array(n).reversed(); for (var i = a.iterator(); i.hasNext(); ) { i.next(); i.remove(); }
        2 | var a = array(n).reversed(); for (var i = a.listIterator(n); i.hasPrevious(); ) { i.previous(); i.remove(); }
        1 | var a = array(n).reversed(); while (!a.isEmpty()) a.subList(0, 1).clear();
        2 | var a = array(n).reversed(); while (!a.isEmpty()) a.subList(a.size() - 1, a.size()).clear();
        2 | var a = array(n); for (int i = 0; i < n; i++) a.subList(0, 1).reversed().addFirst(i);
        2 | var a = array(1).reversed(); for (int i = 1; i < n; i++) a.subList(i - 1, i).reversed().add(i);
        2 | var a = Collections.synchronizedList(array(0).reversed()); for (int i = 0; i < n; i++) a.add(i);
        2 | var a = new Plain().reversed(); for (int i = 0; i < n; i++) a.add(i);
        1 | var a = linked(0).reversed(); for (int i = 0; i < n; i++) a.add(i);
        2 | var a = linked(n).reversed(); for (int i = 0; i < n; i++) a.get(i);
        1 | var a = linked(n).subList(0, n / 2).reversed(); for (int i = 0; i < n; i++) a.getLast();
        1 | var a = new ArrayDeque<Integer>().reversed(); for (int i = 0; i < n; i++) a.add(i);
        1 | var a = filled(new LinkedHashSet<>(), n).reversed(); for (int i = 0; i < n; i++) a.contains(-i);
        2 | var a = array(n); var s = new LinkedHashSet<Object>(); for (int i = 0; i < n / 8; i++) s.addFirst(a);
        2 | var m = new TreeMap<Integer, Integer>(); for (int i = 0; i < n; i++) { m.put(i, i); m.tailMap(0).sequencedValues().size(); }
        2 | array(n).stream().gather(Gatherers.windowSliding(n / 2)).forEach(w -> {});
        1 | array(n).stream().gather(Gatherers.windowSliding(n)).forEach(w -> {});
        1 | array(n).stream().gather(Gatherers.windowFixed(n / 2)).forEach(w -> {});
        """);
  }

  @TestFactory
  Stream<DynamicTest> bigNumbersGrowAsTheJdksAlgorithmsDo() {
    return grows(
        100_000,
        """
        1 | big(n).add(big(n));
        1.465 | big(n).multiply(big(n));
        1.585 | big(n / 32).multiply(big(n / 32));
        1 | big(n).multiply(big(64));
        1 | big(n).multiply(big(10_000));
        1 | big(n).divide(BigInteger.TEN);
        1.465 | big(2 * n).mod(big(n));
        1 | BigInteger.TWO.pow(n);
        1.465 | BigInteger.TEN.pow(n);
        1.45 | big(n).toString();
        2 | big(n / 20).gcd(big(n / 20 - 1));
        2.9 | big(n / 200).modPow(big(n / 200), big(n / 200 + 1));
        1.465 | new BigDecimal(big(n)).multiply(new BigDecimal(big(n)));
        """);
  }

  @TestFactory
  Stream<DynamicTest> hugeCallsMeetTheBudgetBeforeTheyRun() {
    return new Snippets(
            """
            | BigInteger.TEN.pow(200_000_000);
            | BigInteger.ONE.shiftLeft(Integer.MAX_VALUE - 1);
            | new BigDecimal("1e900000000").add(BigDecimal.ONE);
            | new BigDecimal("1e900000000").toBigInteger();
            | BigInteger.probablePrime(100_000, new Random(1));
            | "x".repeat(Integer.MAX_VALUE);
            | String.format("%2000000000d", 1);
            | String s = "x"; while (true) s += s;
            | "x".repeat(100_000).replace("x", "y".repeat(100_000));
            | "x".repeat(100_000).replaceAll("x", "y".repeat(100_000));
            | ("a".repeat(60) + "!").matches("(.*a){30}");
            | new ArrayList<>(Collections.nCopies(Integer.MAX_VALUE, 0));
            | "a".repeat(1_000_000).indexOf("a".repeat(500_000) + "b");
            | Pattern.compile("a".repeat(200_000));
            | Collections.nCopies(Integer.MAX_VALUE, 0).toString();
            | new ArrayList<>(Integer.MAX_VALUE);
            | new BitSet().set(0, Integer.MAX_VALUE);
            | List<Object> a = List.of(); for (int i = 0; i < 80; i++) a = List.of(a, a); a.hashCode();
            | Stream.generate(Math::random).count();
            | LongStream.range(0, Long.MAX_VALUE).sum();
            | IntStream.range(0, Integer.MAX_VALUE - 9).toArray();
            | new Random().ints().sorted().findFirst();
            | Stream.of(1).flatMapToInt(i -> new Random().ints()).iterator().forEachRemaining((int i) -> {});
            | Collections.nCopies(100_000, "x".repeat(100_000)).stream().collect(Collectors.joining());
            """,
            "", Snippets.NO_RULES)
        .each(
            (snippets, line) ->
                assertThat(snippets.metered(line, 0, 3_000_000).stop())
                    .extracting(Stop::kind)
                    .isIn(Stop.Kind.STEPS, Stop.Kind.ALLOCATION));
  }

  @TestFactory
  Stream<DynamicTest> arithmeticIsCounted() {
    // Multiplications, divisions, and the three counts of BigInteger operations.
    return new Snippets(
            """
            1 0 1 0 1 | BigInteger.TEN.multiply(BigInteger.TEN);
            0 2 0 2 2 | BigInteger.TEN.mod(BigInteger.TWO).divideAndRemainder(BigInteger.TEN);
            0 0 0 0 2 | BigInteger.TEN.add(BigInteger.ONE).shiftRight(1).compareTo(BigInteger.ONE);
            5 0 5 0 5 | BigInteger.TEN.pow(13);
            2 0 2 0 2 | Stream.of(BigInteger.TEN, BigInteger.TEN, BigInteger.TEN).reduce(BigInteger::multiply);
            2 2 0 0 0 | Math.floorMod(Math.floorDiv(Math.multiplyHigh(Math.multiplyExact(n, n), 2), 3), 4);
            """,
            "",
            Snippets.NO_RULES)
        .each(
            (snippets, line) -> {
              Counts counts = snippets.metered(line, 3).counts();
              assertThat(
                      Stream.of(
                              counts.multiplications(),
                              counts.divisions(),
                              counts.bigMultiplications(),
                              counts.bigDivisions(),
                              counts.bigOperations())
                          .map(String::valueOf))
                  .containsExactly(line.expected().split(" "));
            });
  }

  @Test
  void theHotCallIsNamedByItsRunTimeClassAndOnlyUnusualCallsAreUnpriced() {
    Snippets snippets =
        new Snippets(
            "| var a = linked(n); for (int i = 0; i < n; i++) a.get(i);"
                + " Optional.of(Math.abs(n)).map(Objects::requireNonNull).get();"
                + " Comparator.<Integer>naturalOrder().compare(1, 2); new IllegalStateException();"
                + " ThreadLocalRandom.current().nextInt(); Base64.getEncoder();",
            "",
            Snippets.NO_RULES);
    Meter.takeUnpriced();

    snippets.metered(snippets.first(), 2000);

    assertThat(Meter.takeUnpriced()).containsExactly("Base64.getEncoder");
    assertThat(Meter.read().lines()).anyMatch(line -> "LinkedList.get".equals(line.libraryCall()));
  }

  private static Stream<DynamicTest> grows(int n, String table) {
    return new Snippets(table, SUBCLASSES, Snippets.NO_RULES)
        .each(
            (snippets, line) -> {
              int size = line.expected().equals("2") && n < 10_000 ? 3 * n : n;
              double ratio = steps(snippets, line, 2 * size) / steps(snippets, line, size);
              assertThat(Math.log(ratio) / Math.log(2))
                  .isCloseTo(Double.parseDouble(line.expected()), within(0.1));
            });
  }

  private static double steps(Snippets snippets, Line line, int n) {
    Run run = snippets.metered(line, n);
    assertThat(run.thrown()).isNull();
    return run.counts().steps();
  }
}
