package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.jdk.Snippets.Run;

/** Each row names the call that must be refused, or nothing when the code must run. */
class BansTest {
  @TestFactory
  Stream<DynamicTest> aBanCoversEveryRouteAndOnlyWhatIsExecuted() {
    return under(
        List.of(
            new Ban("Arrays.sort", 0),
            new Ban("java.util.TreeMap", 0),
            new Ban("LinkedList.get", 0),
            new Ban("Math.pow", 0),
            new Ban("BigDecimal", 0)),
        """
        Arrays.sort | Arrays.sort(new int[1]);
        Arrays.parallelSort | Arrays.parallelSort(new Integer[1]);
        List.sort | array(2).sort(null);
        Collections.sort | Collections.sort(array(2));
        IntStream.sorted | IntStream.of(1).sorted();
        Arrays.sort | Consumer<int[]> sort = Arrays::sort; sort.accept(new int[1]);
        ArrayList.sort | new Inheriting().sort(null);
        Arrays.sort | try { Arrays.sort(new int[1]); } catch (Throwable t) { return 1; }
        new TreeMap | new TreeMap<>();
        new TreeSet | Stream.of(1).collect(Collectors.toCollection(TreeSet::new));
        new ConcurrentSkipListSet | new ConcurrentSkipListSet<>();
        List.get | linked(1).get(0);
        StrictMath.pow | StrictMath.pow(1, 1);
        BigDecimal.add | BigDecimal.ONE.add(BigDecimal.ONE);
        new BigDecimal | new BigDecimal("1");
        | BigDecimal.valueOf(1).intValue(); BigDecimal.ONE.toString();
        | array(1).get(0); new PriorityQueue<>(); Arrays.fill(new int[1], 1); big(9).multiply(big(9));
        | if (n > 0) Arrays.sort(new int[1]); Consumer<int[]> unused = Arrays::sort;
        | List<Integer> own = new Overriding(); own.sort(null);
        """);
  }

  @TestFactory
  Stream<DynamicTest> smallOperandsPass() {
    return under(
        List.of(new Ban("BigInteger.multiply", 64), new Ban("BigInteger.divide", 64)),
        """
        | big(999).multiply(big(64)); big(64).negate().multiply(big(999));
        BigInteger.multiply | big(999).multiply(big(65));
        BigInteger.multiply | Stream.of(big(99), big(99)).reduce(BigInteger::multiply);
        BigDecimal.multiply | new BigDecimal(big(99)).multiply(new BigDecimal(big(99)));
        | BigInteger.TWO.pow(9999); BigInteger.valueOf(-8).pow(999); BigInteger.TEN.pow(39);
        | big(64).pow(2); big(999).pow(1);
        BigInteger.pow | BigInteger.TEN.pow(40);
        BigInteger.pow | big(65).pow(2);
        BigInteger.modPow | big(99).modPow(BigInteger.TWO, big(999));
        | big(999).divide(big(64)); big(999).mod(BigInteger.TEN); big(999).gcd(BigInteger.TEN);
        BigInteger.divide | big(999).divide(big(65));
        BigInteger.remainder | big(999).remainder(big(65));
        BigInteger.mod | big(999).mod(big(65));
        BigInteger.divideAndRemainder | big(999).divideAndRemainder(big(65));
        BigDecimal.divide | new BigDecimal(big(99)).divide(new BigDecimal(big(99)));
        """);
  }

  @TestFactory
  Stream<DynamicTest> aBanOnBigIntegerCoversBigDecimalsArithmetic() {
    return under(
        List.of(new Ban("BigInteger", 0)),
        """
        BigInteger.pow | BigInteger.TWO.pow(3);
        BigInteger.shiftLeft | BigInteger.TWO.shiftLeft(3);
        BigDecimal.add | BigDecimal.ONE.add(BigDecimal.ONE);
        BigDecimal.multiply | BigDecimal.ONE.multiply(BigDecimal.ONE);
        """);
  }

  @TestFactory
  Stream<DynamicTest> aBanOnCollectionsSparesBaseClassesThatStoreNothing() {
    return under(
        List.of(new Ban("Collection", 0), new Ban("Map", 0)),
        """
        | Collection<Integer> own = new Ring(); own.isEmpty(); own.contains(1); new Ring().stream().count();
        | new Table().get(1); new Table().keySet().size();
        List.contains | Arrays.asList(1).contains(1);
        new ArrayDeque | new ArrayDeque<>();
        Extending ArrayList | new ArrayList<Integer>() {};
        """);
  }

  @TestFactory
  Stream<DynamicTest> aBaseClassIsBannedByItsOwnName() {
    return under(
        List.of(new Ban("AbstractMap", 0)),
        "Extending AbstractMap | new AbstractMap<>() { public Set<Entry<Object, Object>> entrySet() { return null; } };");
  }

  @Test
  void theMessageSaysWhatIsStillAllowed() {
    Rules rules = new Rules(List.of(new Ban("BigInteger.multiply", 64)), List.of(), false, false);
    Snippets snippets = new Snippets("| big(100).pow(2);", "", rules);

    assertThat(snippets.metered(snippets.first(), 0).stop().message())
        .isEqualTo(
            "Snippet.java:1: BigInteger.pow is banned in this exercise, as a form of"
                + " BigInteger.multiply. It is allowed with an operand of at most 64 bits;"
                + " here that operand has 100.");
  }

  @Test
  void rulesThatNameNothingAreReported() {
    List<Ban> bans =
        Stream.of("Arrays.srot", "TreeMap", "java.util.Map.Entry.getKey", "BigInteger::pow", "Nope")
            .map(name -> new Ban(name, 0))
            .toList();

    List<String> problems =
        LibraryCalls.problems(
            new Rules(bans, List.of("java.nio.file", "Thread.sleep", "java.oi"), false, false));

    assertThat(problems.stream().map(problem -> problem.split("\"")[3]))
        .containsExactly("Arrays.srot", "Nope", "java.oi");
  }

  private static Stream<DynamicTest> under(List<Ban> bans, String table) {
    String subclasses =
        """
        static class Ring extends AbstractCollection<Integer> {
          public int size() { return 0; }
          public Iterator<Integer> iterator() { return Collections.emptyIterator(); }
        }
        static class Table extends AbstractMap<Integer, Integer> {
          public Set<Entry<Integer, Integer>> entrySet() { return Collections.emptySet(); }
        }
        static class Inheriting extends ArrayList<Integer> {}
        static class Overriding extends ArrayList<Integer> { public void sort(Comparator<? super Integer> c) {} }
        """;
    return new Snippets(table, subclasses, new Rules(bans, List.of(), false, false))
        .each(
            (snippets, line) -> {
              Run run = snippets.metered(line, 0);
              if (line.expected().isEmpty()) {
                assertThat(run.thrown()).isNull();
              } else {
                assertThat(run.stop().message())
                    .startsWith(
                        "Snippet.java:" + line.number() + ": " + line.expected() + " is banned");
              }
            });
  }
}
