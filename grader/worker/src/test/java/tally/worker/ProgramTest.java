package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs programs that add up a list of numbers, on two cases. */
class ProgramTest {
  private static final String SUM =
      "static long sum(Scanner in) { long s = 0; for (int n = in.nextInt(); n > 0; n--) s += in.nextInt(); return s; }"
          + " static long sum() { return sum(new Scanner(System.in)); }";

  @TempDir static Path folder;
  private static Workshop workshop;

  @BeforeAll
  static void record() throws IOException {
    workshop = new Workshop(folder);
    workshop
        .file("exercise.json", "{\"title\": \"Sum\", \"program\": true}")
        .file("data/sample/1.in", "\uFEFF2\r\n3 4\r\n")
        .file("data/sample/1.ans", "7\r\n")
        .file("data/secret/1.in", "3\n1 2 30\n")
        .file("data/secret/1.out", "33")
        .reference(program("", "System.out.println(sum());").replace("Sol", "Main"))
        .prepare();
  }

  @AfterAll
  static void close() {
    workshop.close();
  }

  private static String program(String members, String body) {
    return "import java.io.*; import java.util.*; public class Sol { %s %s public static void main(String[] args) throws Exception { %s } }"
        .formatted(SUM, members == null ? "" : members, body);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      static Scanner in = new Scanner(System.in); § System.out.print(sum(in));
      static final long SUM = sum(); § System.out.print(SUM);
      enum Total { ONE; long s; } § System.out.print(Total.ONE.s += sum());
      interface Io { Scanner IN = new Scanner(System.in); } § System.out.print(sum(Io.IN));
      static PrintWriter out = new PrintWriter(System.out); § out.print(sum()); out.close();
      § System.out.print("\\n  " + sum() + " \\n\\n"); System.err.println("done");
      § try { System.out.print(sum()); System.exit(0); } catch (Throwable e) { System.out.print(1); } finally { System.out.print(2); }
      § System.out.print(sum()); Runtime.getRuntime().halt(0);
      § Thread t = new Thread(null, () -> System.out.print(sum()), "deep", 1 << 28); t.setPriority(10); t.start(); t.join();
      static class Deep extends Thread { Deep() { super(null, null, "", 1 << 26); } public void run() { System.out.print(sum()); System.exit(0); } } § new Deep().start();
      § var out = new PrintWriter(new FileOutputStream(FileDescriptor.out)); out.print(sum(new Scanner(new FileInputStream(FileDescriptor.in)))); out.flush();
      § var out = new BufferedWriter(new FileWriter(FileDescriptor.out)); out.write("" + sum(new Scanner(new BufferedReader(new FileReader(FileDescriptor.in))))); out.close();
      § FileInputStream in = new FileInputStream(FileDescriptor.in); FileOutputStream out = new FileOutputStream(FileDescriptor.out); out.write(("" + sum(new Scanner(new String(in.readAllBytes())))).getBytes());
      § var in = new DataInputStream(System.in); System.out.print(in.readLine().length() - 1 + Arrays.stream(in.readLine().split(" ")).mapToInt(Integer::parseInt).sum());
      § System.setOut(new PrintStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)))); System.out.print(sum()); System.out.flush();
      § Locale.setDefault(Locale.US); System.out.printf("%.0f%n", (double) sum());
      § var out = new PrintWriter(System.out); Runtime.getRuntime().addShutdownHook(new Thread(out::flush)); out.print(sum());
      § System.out.print(sum(new File("input.txt").exists() ? new Scanner(new File("input.txt")) : new Scanner(System.in)));
      static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } § System.out.print(sum() + depth(1_000_000) - 1_000_000);
      """)
  void rightProgramsPass(String members, String body) {
    assertThat(workshop.grade(program(members, body)).outcomes().values())
        .hasSize(2)
        .allSatisfy(outcome -> assertThat(outcome.message()).isNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
      System.out.print(sum() + 1); § Line 1 is "8"; expected "7".
      new PrintWriter(System.out).print(sum()); § Call its flush() or close() last.
      System.out.close(); System.out.print(sum()); § It printed nothing
      System.out.print(sum()); System.exit(1); § your program ended with exit(1) at Sol.java:1.
      System.out.print(sum()); throw new IOException("late"); § threw IOException: late
      System.out.print(sum()); try { new Thread(() -> System.out.print(1 / args.length)).start(); } catch (Exception e) {} § threw ArithmeticException
      sum(); sum(); § make just one Scanner
      while (true) System.out.println("again and again"); § Does a loop print for ever?
      while (true) try { System.out.write(new byte[9999]); } catch (Throwable e) {} § Does a loop print for ever?
      new FileInputStream("data/sample/1.ans"); § new FileInputStream is not allowed
      new FileOutputStream(FileDescriptor.out).getChannel(); § is not allowed
      java.util.concurrent.Executors.newCachedThreadPool(); § is not allowed
      """)
  void aFailureShowsItsCauseTheInputAndTheCommand(String body, String cause) {
    Workshop.Graded graded = workshop.grade("package week.one; " + program("", body));

    assertThat(graded.passed()).isEmpty();
    assertThat(graded.message("sample/1"))
        .contains(cause, "java week.one.Sol < data/sample/1.in")
        .contains("The input:\n  2\n  3 4\n");
  }

  @Test
  void workInAStaticInitialiserCountsTowardsTheLimit() {
    String slow =
        program(
            "static long x; static { for (int i = 0; i < 30_000_000; i++) x += i; }",
            "System.out.print(sum());");

    assertThat(workshop.grade(slow).message("sample/1"))
        .contains("Stopped after 2", "The reference takes");
  }

  @Test
  @Tag("sweep")
  void aRecursionWithNoEndIsStopped() {
    assertThat(workshop.grade(program("", "main(args);")).message("sample/1"))
        .contains("Recursion went 1.1 M calls deep");
  }

  @Test
  void standardErrorIsShown() {
    assertThat(
            workshop
                .grade(program("", "System.err.print(sum());"))
                .outcomes()
                .get("sample/1")
                .output())
        .isEqualTo("7");
  }

  @Test
  void mainMayBeInAnyClassOfTheFile() {
    String nested =
        "class First {} class Outer { static class Inner { void main() { System.out.print(Sol.sum()); } } }";

    assertThat(workshop.grade(nested, "import java.util.*; class Sol { " + SUM + " }").passed())
        .hasSize(2);
    assertThat(workshop.grade("class Sol { private static void main(String[] a) {} }").problems())
        .contains("needs the method public static void main");
  }
}
