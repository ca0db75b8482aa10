package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.job.Outcome;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Remark;

/**
 * Programs under checks that an author wrote: generated inputs, ladders, validators and drivers.
 */
class ProgramChecksTest {
  private static final String MAIN =
      "import java.io.*; import java.util.*; public class Echo { %s\n public static void main(String[] args) throws IOException {\n %s } }";

  /** Reads n and then n numbers, and prints them backwards. */
  private static final String REVERSE =
      "int n = next();\n int[] a = new int[n];\n for (int i = 0; i < n; i++) a[i] = next();\n while (n-- > 0) print(a[n]);\n end();";

  private static final String BY_TOKENIZER =
      """
      static StreamTokenizer in = new StreamTokenizer(new BufferedInputStream(System.in));
      static StringBuilder out = new StringBuilder();
      static int next() throws IOException { in.nextToken(); return (int) in.nval; }
      static void print(int x) { out.append(x).append('\\n'); }
      static void end() { System.out.print(out); }
      """;

  private static final String BY_SCANNER =
      """
      static Scanner in = new Scanner(System.in);
      static int next() { return in.hasNextInt() ? in.nextInt() : 0; }
      static void print(int x) { System.out.printf("%d%n", x); }
      static void end() {}
      """;

  private static final String BY_BYTES =
      """
      static DataInputStream in = new DataInputStream(System.in);
      static OutputStream out = new BufferedOutputStream(System.out);
      static byte[] buffer = new byte[64], digits = new byte[12];
      static int at, size;
      static void fill() throws IOException { at = 0; size = in.read(buffer, 0, 64); }
      static int read() throws IOException { if (at == size) fill(); return size < 0 ? -1 : buffer[at++]; }
      static boolean isDigit(int c) { return c >= '0' && c <= '9'; }
      static int next() throws IOException {
        int c = read(), x = 0;
        while (!isDigit(c)) c = read();
        for (; isDigit(c); c = read()) x = 10 * x + c - '0';
        return x;
      }
      static void print(int x) throws IOException {
        int n = 0;
        do { digits[n++] = (byte) ('0' + x % 10); x /= 10; } while (x > 0);
        while (n > 0) out.write(digits[--n]);
        out.write('\\n');
      }
      static void end() throws IOException { out.flush(); }
      """;

  private static final String CHECKS =
      """
      class SampleTest {
        static final Generator<String> LISTS = Generator.of("random", (random, n) ->
            n + random.ints(n, 0, n).mapToObj(x -> " " + x).collect(Collectors.joining()) + "\\n");
        %s
      }
      """;

  @TempDir Path folder;
  private Workshop workshop;

  @BeforeEach
  void open() throws IOException {
    workshop =
        new Workshop(folder).file("exercise.json", "{\"title\": \"Echo\", \"program\": true}");
  }

  @AfterEach
  void close() {
    workshop.close();
  }

  @Test
  void howAProgramReadsAndPrintsDecidesNeitherItsOrderNorItsSteps() throws IOException {
    workshop
        .reference(MAIN.formatted(BY_TOKENIZER, REVERSE))
        .checks(
            CHECKS.formatted(
                """
        @Test void linear(Ladder ladder) { ladder.sizes(64, 16384).climb(LISTS, Call.ofMain()).assertComplexity(Metric.STEPS, Growth.LINEAR).assertTimesReference(Metric.STEPS, 1.5); }
        @Test void cheap(Inputs inputs) {
          inputs.sizes(20000, 20000).count(1).forAll(LISTS, Call.ofMain().atMost(Metric.STEPS, "steps", text -> 20000 * 120, ""));
        }
        """));

    for (String way : List.of(BY_TOKENIZER, BY_SCANNER, BY_BYTES)) {
      assertThat(workshop.grade(MAIN.formatted(way, REVERSE)).outcomes().values())
          .hasSize(2)
          .allSatisfy(outcome -> assertThat(outcome.message()).isNull());
      String sorting = REVERSE.replace("a[i] = next();", "seen.add(a[i] = next());");
      assertThat(
              workshop
                  .grade(
                      MAIN.formatted(
                          way + "static PriorityQueue<Integer> seen = new PriorityQueue<>();",
                          sorting + "\n while (!seen.isEmpty()) seen.poll();"))
                  .message("linear"))
          .contains("n log n");
    }
    String lateSlip =
        MAIN.formatted(BY_TOKENIZER, REVERSE.replace("print(a[n])", "print(n == 5 ? -1 : a[n])"));
    assertThat(workshop.grade(lateSlip).message("cheap"))
        .contains("It is right up to line", "tally debug");
  }

  @Test
  void aFailingInputIsShrunkAndMemoryIsMeasured() throws IOException {
    workshop
        .reference(MAIN.formatted("", "System.out.print(System.in.readAllBytes().length);"))
        .checks(
            """
        class SampleTest {
          static final Generator<String> WORDS = Generator.<String>of("word", (random, n) -> "ab".repeat(n) + "z").shrinkingWhere(text -> true);
          @Test void counts(Inputs inputs) { inputs.sizes(5, 9).count(3).forAll(WORDS, Call.ofMain().oracle(text -> "" + text.length())); }
          @Test void small(Inputs inputs) { inputs.count(1).forAll(WORDS, Call.ofMain().atMost(Metric.BYTES, "bytes", text -> 100_000, "")); }
        }
        """);

    Workshop.Graded graded =
        workshop.grade(
            MAIN.formatted(
                "static long[] spare = new long[20_000];",
                "System.out.print(new String(System.in.readAllBytes()).replace(\"z\", \"\").length());"));
    Workshop.Graded hoarding =
        workshop.grade(
            MAIN.formatted(
                "static long[] spare = new long[20_000];",
                "System.out.print(System.in.readAllBytes().length);"));

    assertThat(graded.message("counts")).contains("printf abz | java Echo", "The input:\n  abz\n");
    assertThat(hoarding.message("small")).contains("held 160,", "Echo.spare");
  }

  @Test
  @Tag("sweep")
  void aLargeFixedArrayCostsNoPointsAndHidesNoFault() throws IOException {
    workshop
        .reference(MAIN.formatted(BY_TOKENIZER, REVERSE))
        .checks(
            CHECKS.formatted(
                "@Test void many(Inputs inputs) { inputs.count(400).forAll(LISTS, Call.ofMain()); }"));
    String roomy = BY_TOKENIZER + "static byte[] spare = new byte[60_000_000];";

    assertThat(workshop.grade(MAIN.formatted(roomy, REVERSE)).message("many")).isNull();
    assertThat(
            workshop
                .grade(MAIN.formatted(roomy, REVERSE + "if (a.length > 35) System.out.print(0);"))
                .message("many"))
        .contains("should have ended");
  }

  @Test
  void aValidatorJudgesInPlaceOfTokens() throws IOException {
    workshop
        .file(
            "exercise.json",
            "{\"title\": \"Factor\", \"program\": true, \"output\": {\"validatorArguments\": [\"no factor\"]}}")
        .file("data/1.in", "15")
        .file("data/1.ans", "3")
        .file(
            "validator/Judge.java",
            """
            import java.nio.file.*;
            public class Judge {
              public static void main(String[] a) throws Exception {
                int n = Integer.parseInt(Files.readString(Path.of(a[0])));
                if (n % new java.util.Scanner(System.in).nextInt() == 0) System.exit(42);
                Files.writeString(Path.of(a[2] + "teammessage.txt"), a[3]);
                Files.writeString(Path.of(a[2] + "judgemessage.txt"), "try 3");
                Runtime.getRuntime().exit(43);
              }
            }
            """)
        .reference(MAIN.formatted("", "System.out.print(3);"))
        .prepare();

    assertThat(workshop.grade(MAIN.formatted("", "System.out.print(5);")).passed())
        .containsExactly("1");
    assertThat(workshop.grade(MAIN.formatted("", "System.out.print(4);")).message("1"))
        .contains("no factor")
        .doesNotContain("try 3");
    Outcome garbled =
        workshop.grade(MAIN.formatted("", "System.out.print('x');")).outcomes().get("1");
    assertThat(garbled.credit()).isZero();
    assertThat(garbled.doubts()).singleElement().asString().contains("InputMismatchException");
  }

  @Test
  void aGivenMainDrivesTheClassThatIsHandedIn() throws IOException {
    workshop
        .file("data/1.in", "4")
        .file("data/1.ans", "8")
        .file(
            "given/Echo.java",
            MAIN.formatted("", "System.out.print(Twice.of(new Scanner(System.in).nextInt()));"))
        .reference("class Twice { static int of(int x) { return 2 * x; } }")
        .prepare();

    assertThat(
            workshop
                .grade(
                    "class Twice { static int of(int x) { return x + x; } public static void main(String[] a) {} }")
                .passed())
        .containsExactly("1");
  }

  @Test
  void aProgramOfAnyNameUsesAGivenClass() throws IOException {
    workshop
        .file("data/1.in", "")
        .file("data/1.ans", "8")
        .file("given/Eight.java", "class Eight { static int get() { return 8; } }")
        .reference(MAIN.formatted("", "System.out.print(Eight.get());"))
        .prepare();

    assertThat(
            workshop
                .grade(MAIN.replace("Echo", "Mine").formatted("", "System.out.print(Eight.get());"))
                .passed())
        .containsExactly("1");
  }

  @Test
  void casesThatNoCheckRunsOrHidesAreRemarkedOn() throws IOException {
    PreparedExercise prepared =
        workshop
            .file("data/1.in", "")
            .file("data/1.ans", "")
            .file("data/secret/2.in", "")
            .file("data/secret/2.ans", "")
            .reference(MAIN.formatted("", ""))
            .checks(
                "class SampleTest { @Test void open(Inputs inputs) { inputs.forData(\"secret\", Call.ofMain()); } }");

    assertThat(prepared.remarks())
        .extracting(Remark::text)
        .anyMatch(text -> text.contains("Mark it @Hidden"))
        .anyMatch(text -> text.contains("No check runs data/1.in"));
  }
}
