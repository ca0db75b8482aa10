package tally.worker.instrument.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.jdk.Snippets.Run;
import tally.worker.runtime.meter.Stop;

class JdkAccessTest {
  @TempDir Path folder;

  /** Each row gives a word of the reason. Were a refusal missing, the call would still be tame. */
  @TestFactory
  Stream<DynamicTest> unsafeCallsAreRefusedWithAReason() {
    String table =
        """
        sleep | Thread.sleep(1);
        sleep | TimeUnit.MILLISECONDS.sleep(1);
        sleep | Object lock = new Object(); synchronized (lock) { lock.wait(1); }
        wait for ever | java.util.concurrent.locks.LockSupport.parkNanos(1);
        wait for ever | new LinkedBlockingQueue<>(array(1)).take();
        wait for ever | new java.util.concurrent.locks.ReentrantLock().newCondition();
        wait for ever | new CountDownLatch(0).await();
        one thread | new Thread(n > 0 ? null : () -> {});
        one thread | new Thread() {};
        one thread | Thread.currentThread().setPriority(Thread.NORM_PRIORITY);
        one thread | Executors.newSingleThreadExecutor();
        one thread | ForkJoinPool.commonPool().execute(() -> {});
        one thread | new Timer(true);
        one thread | CompletableFuture.runAsync(() -> {});
        one thread | java.lang.ref.Cleaner.create();
        files | new FileWriter(FILE);
        files | new File(FILE).createNewFile();
        files | java.nio.file.Files.createFile(java.nio.file.Path.of(FILE));
        never write files | new Formatter(FILE);
        never write files | new PrintStream(FILE);
        never write files | new PrintWriter(new File(FILE));
        opens a file | new Scanner(new File(FILE));
        never write files | Opening open = PrintStream::new; open.apply(FILE);
        never write files | new PrintStream(FILE) {};
        logging | new java.util.logging.FileHandler(FILE);
        in a field | new BigInteger("1") { public int bitLength() { return 0; } };
        network | new java.net.Socket();
        processes | new ProcessBuilder();
        reflection | Class.forName("java.lang.String");
        reflection | String.class.getMethods();
        reflection | Snippet.class.getClassLoader();
        reflection | java.lang.invoke.MethodHandles.lookup();
        reflection | ServiceLoader.load(Runnable.class);
        serialization | new ObjectOutputStream(new ByteArrayOutputStream());
        whole JVM | System.setOut(System.out);
        whole JVM | Locale.setDefault(Locale.getDefault());
        whole JVM | System.clearProperty("tally.absent");
        that compute | java.lang.management.ManagementFactory.getRuntimeMXBean();
        """;
    String members =
        fileConstant() + "interface Opening { Object apply(String s) throws Exception; }";
    return new Snippets(table, members, Snippets.NO_RULES)
        .each(
            (snippets, line) -> {
              Stop stop = snippets.metered(line, 0).stop();
              assertThat(stop.kind()).isEqualTo(Stop.Kind.REFUSED);
              assertThat(stop.message()).contains(" is not allowed. ", line.expected());
              assertThat(folder).isEmptyDirectory();
            });
  }

  /** A solution that does this does not compile, but a given jar comes compiled. */
  @TestFactory
  Stream<DynamicTest> compiledCodeCannotReachTheGradersLibraries() {
    String table =
        """
        their own classes | org.junit.jupiter.api.Assertions.assertTrue(true);
        their own classes | return tally.api.Metric.STEPS;
        """;
    return new Snippets(table, "", Snippets.NO_RULES, this::compileBesideTheGrader)
        .each(
            (snippets, line) ->
                assertThat(snippets.metered(line, 0).stop().message())
                    .contains(" is not allowed. ", line.expected()));
  }

  private Map<String, byte[]> compileBesideTheGrader(String source) {
    try {
      Path file = Files.writeString(folder.resolve("Snippet.java"), source);
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(null, null, null, "-proc:none", file.toString()))
          .isZero();
      return Map.of("Snippet", Files.readAllBytes(folder.resolve("Snippet.class")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @TestFactory
  Stream<DynamicTest> whatOnlyComputesIsOpen() {
    return new Snippets(
            """
            fine | if (n > 0) { new FileReader("in.txt"); System.exit(1); } return "fine";
            in.txt | return new File("in.txt").getName();
            7 | return new Scanner("7 8").nextInt();
            a | return new BufferedReader(new StringReader("a")).readLine();
            2 | var out = new StringWriter(); new PrintWriter(out).print(2); return out;
            2024-03-01 | return LocalDate.of(2024, 2, 29).plusDays(1);
            1,234.50 | return new java.text.DecimalFormat("#,##0.00").format(1234.5);
            5.0 | return new java.awt.Point(3, 4).distance(new java.awt.geom.Point2D.Double());
            String | return new String[0].getClass().getComponentType().getSimpleName();
            1 | return new java.util.concurrent.atomic.AtomicLong().incrementAndGet();
            {1=2} | var map = new ConcurrentHashMap<Integer, Integer>(); map.merge(1, 2, Integer::sum); return map;
            9 | return java.nio.ByteBuffer.allocate(4).putInt(0, 9).getInt();
            RED | return Colour.valueOf("RED");
            3 | return ThreadLocal.withInitial(() -> 3).get();
            quiet | java.util.logging.Logger.getLogger("x").severe("unseen"); return "quiet";
            """,
            "",
            Snippets.NO_RULES)
        .each(
            (snippets, line) -> {
              Run run = snippets.metered(line, 0);
              assertThat(run.stop()).isNull();
              assertThat(run.value()).hasToString(line.expected());
            });
  }

  @Test
  void anExerciseCanOpenMore() throws IOException {
    Files.writeString(folder.resolve("file"), "given");
    Snippets snippets =
        new Snippets(
            "| return java.nio.file.Files.readString(java.nio.file.Path.of(FILE));",
            fileConstant(),
            new Rules(List.of(), List.of("java.nio.file"), false, false));

    assertThat(snippets.metered(snippets.first(), 0).value()).isEqualTo("given");
  }

  private String fileConstant() {
    String path = folder.resolve("file").toString().replace("\\", "\\\\");
    return "static final String FILE = \"" + path + "\";";
  }
}
