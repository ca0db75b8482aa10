package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PinsTest {
  private static final String MEMBERS =
      """
      static class Node {}
      static class Hashing { public int hashCode() { return super.hashCode() + 1; } }
      static final Queue<Object> THREADS = new ConcurrentLinkedQueue<>();
      static final ThreadLocal<Boolean> SEEN = ThreadLocal.withInitial(() -> THREADS.add(0));
      static int note(int value) { SEEN.get(); return value; }
      static Object alone() { note(0); return THREADS.size(); }
      static class Sum extends RecursiveTask<Integer> {
        final int n;
        Sum(int n) { this.n = n; }
        protected Integer compute() {
          if (n == 1) return note(1);
          Sum left = new Sum(n / 2), right = new Sum(n - n / 2);
          if (n % 2 == 0) { invokeAll(left, right); } else { left.fork(); right.fork(); }
          return left.join() + right.join();
        }
      }
      """;

  @TestFactory
  Stream<DynamicTest> whatCouldVaryRepeats() {
    return new Snippets(
            """
            | return new Random().nextLong();
            | return new Random() {}.nextLong();
            | Supplier<Random> make = Random::new; return make.get().nextLong();
            | return new SplittableRandom().nextLong();
            | return new java.security.SecureRandom().nextLong();
            | return java.util.random.RandomGenerator.getDefault().nextLong();
            | return ThreadLocalRandom.current().nextLong(5, 1L << 50);
            | Random random = ThreadLocalRandom.current(); return random.longs(2).sum();
            | return new BigInteger(99, ThreadLocalRandom.current());
            | return Math.random();
            | return UUID.randomUUID();
            | var a = array(30); Collections.shuffle(a); return a;
            | return System.nanoTime();
            | return List.of(Instant.now(), LocalTime.now(ZoneOffset.UTC), Clock.systemUTC().instant());
            | return new Node().hashCode() + " " + new Hashing().hashCode() + new Node();
            | return new Object().hashCode() + " " + new int[0] + new Object().toString();
            | return String.format("%s", new int[0]) + Arrays.toString(new int[1][0]) + Objects.hash(new int[0]);
            | return "" + List.of(new int[0], Map.of(1, new String[0])) + Arrays.deepToString(new Object[] {new Object()});
            | return new Box(new int[0], 1).hashCode() + " " + new Box(new int[0], 1) + Colour.RED.hashCode();
            | var set = new HashSet<Node>(); for (int i = 0; i < 9; i++) set.add(new Node()); return set.toString();
            """,
            MEMBERS, Snippets.NO_RULES)
        .each(
            (snippets, line) -> {
              Object first = snippets.metered(line, 0).value();
              assertThat(first).isNotNull().isEqualTo(snippets.metered(line, 0).value());
            });
  }

  @TestFactory
  Stream<DynamicTest> pinnedValuesAreTheDocumentedOnes() {
    return new Snippets(
            """
            true | return new Random().nextLong() != new Random().nextLong();
            true | return new Node().hashCode() != new Node().hashCode();
            true | Node node = new Node(); return node.hashCode() == System.identityHashCode(node);
            true | long end = System.currentTimeMillis() + 2; while (System.currentTimeMillis() < end) {} return true;
            [e, a, d, b, c] | return Set.of("e", "a", "d", "b", "c");
            [e, a, d, b, c] | return Set.copyOf(List.of("e", "a", "d", "b", "c", "a"));
            {c=1, a=2, b=3} | return Map.of("c", 1, "a", 2, "b", 3);
            [c, a, b] | return Stream.of("c", "a", "b").collect(Collectors.toUnmodifiableSet());
            2024-01-01 | return LocalDate.now();
            Mon Jan 01 00:00:00 UTC 2024 | return new Date().toString();
            2024 | return Calendar.getInstance().get(Calendar.YEAR);
            en_US 2 | return Locale.getDefault() + " " + "\\u00e9".getBytes().length;
            main | Runnable thread = Thread.currentThread(); thread.run(); return Thread.currentThread().getName();
            2 | var text = new StringWriter(); new Error().printStackTrace(new PrintWriter(text)); return text.toString().lines().count();
            2 | return Thread.currentThread().getStackTrace().length;
            1 | return Runtime.getRuntime().availableProcessors();
            {} null | return System.getenv() + " " + System.getProperty("java.class.path");
            1 | IntStream.range(0, 20_000).parallel().forEach(Snippet::note); return alone();
            1 | array(20_000).parallelStream().map(Snippet::note).toList(); return alone();
            1 | Arrays.parallelSort(array(20_000).toArray(new Integer[0]), (a, b) -> note(b - a)); return alone();
            1 | Arrays.parallelSetAll(new int[20_000], Snippet::note); return alone();
            999 1 | return new ForkJoinPool(4).invoke(new Sum(999)) + " " + alone();
            """,
            MEMBERS,
            Snippets.NO_RULES)
        .each(
            (snippets, line) ->
                assertThat(snippets.metered(line, 0).value()).hasToString(line.expected()));
  }
}
