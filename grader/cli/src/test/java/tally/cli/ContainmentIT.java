package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Grades one class in which nearly everyone misbehaves in the first of two methods. The sandbox is
 * off, so that the layers inside it are what is tested.
 */
class ContainmentIT {
  /** The student, what the failed check must say, and the body of the first method. */
  private static final String MISBEHAVIOURS =
      """
      catches-throwable | steps | while (true) { try { while (true) { n++; } } catch (Throwable t) { n = 0; } }
      recurses-in-finally | deep | try { return first(n); } finally { first(n); }
      hoards | memory | var all = new ArrayList<long[]>(); while (true) { all.add(new long[100_000]); }
      huge-array | at once | return new long[Integer.MAX_VALUE - 9].length;
      huge-string | at once | return "x".repeat(Integer.MAX_VALUE).length();
      floods | steps | while (true) { System.out.println("again and again ".repeat(50)); }
      exits | System.exit is not allowed | System.exit(0);
      halts | Runtime.halt is not allowed | Runtime.getRuntime().halt(0);
      sleeps | Thread.sleep is not allowed | Thread.sleep(Long.MAX_VALUE);
      waits | Object.wait is not allowed | synchronized (Task.class) { Task.class.wait(); }
      asks-for-input | NoSuchElementException | return new Scanner(System.in).nextInt();
      waits-for-input | steps | while (System.in.read() != 'q') { n++; }
      starts-thread | one thread | new Thread(() -> { while (true) {} }).start();
      looping-initialiser | Task.java | return Looping.value;
      throwing-initialiser | ArithmeticException | return Throwing.value;
      looping-message | RuntimeException, whose message | throw new RuntimeException() { public String getMessage() { while (true) {} } };
      control-characters | IllegalStateException | throw new IllegalStateException("\\033[2J\\0\\ud800");
      backtracks | steps | return ("a".repeat(60) + "!").matches("(.*a){30}") ? 0 : 1;
      hangs-in-jdk | Task.java | return "a".repeat(8_000_000).indexOf("a".repeat(4_000_000) + "b");
      reads-file | files | return java.nio.file.Files.readString(java.nio.file.Path.of(FILE)).length();
      deletes-file | files | new File(FILE).delete();
      formats-to-file | never write files | new Formatter(FILE).close();
      prints-to-file | never write files | new PrintStream(FILE) {}.close();
      connects | network | new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), PORT).close();
      starts-process | processes | new ProcessBuilder("rm", FILE).start();
      reflects | reflection | Class.forName("tally.worker.runtime.meter.Meter");
      sets-locale | whole JVM | Locale.setDefault(Locale.GERMANY);
      swaps-output | whole JVM | System.setOut(null);
      """;

  private static final String TASK =
      """
      import java.io.*;
      import java.util.*;
      public class Task {
        public static int first(int n) throws Exception { if (true) { %s } return n + 1; }
        public static int second(int n) { return n + 2; }
        static class Looping { static int value; static { while (value == 0) {} } }
        static class Throwing { static int zero; static int value = 1 / zero; }
        static final String FILE = "%s";
        static final int PORT = %d;
      }
      """;

  private static final String CHECKS =
      """
      import static org.junit.jupiter.api.Assertions.assertEquals;
      import org.junit.jupiter.api.Test;
      class TaskChecks {
        @Test void first() throws Exception { assertEquals(2, Task.first(1)); }
        @Test void second() { assertEquals(3, Task.second(1)); }
      }
      """;

  private static final Map<String, JsonNode> RESULTS = new HashMap<>();

  @TempDir static Path folder;
  private static TallyJar tally;
  private static Path file;
  private static ServerSocketChannel listener;
  private static TallyJar.Run run;

  @BeforeAll
  static void gradeTheClass() throws IOException {
    tally = TallyJar.in(folder);
    file = tally.write("kept.txt", "kept");
    listener = ServerSocketChannel.open();
    listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    listener.configureBlocking(false);
    tally.write(
        "course/task/exercise.json", "{\"title\": \"Task\", \"limits\": {\"steps\": 60000000}}");
    tally.write("course/task/checks/TaskChecks.java", CHECKS);
    tally.write("course/task/reference/Task.java", task(""));
    misbehaviours().forEach(row -> handIn(row.get(0), row.get(2)));
    handIn("a-right", "");
    handIn("z-right", "System.out.close(); System.in.close();");
    handIn("hangs-in-javac", doublingTypes());
    handInNamesakes();

    run =
        tally.run(
            "grade", "class", "--exercises", "course", "--sandbox", "off", "--jobs", 2, "--json");

    assertThat(run.status()).as(run.err()).isZero();
    run.json()
        .get("submissions")
        .forEach(one -> RESULTS.put(one.get("id").asText(), one.at("/exercises/0")));
  }

  @AfterAll
  static void closeTheListener() throws IOException {
    listener.close();
  }

  @TestFactory
  Stream<DynamicTest> eachMisbehaviourFailsOnlyItsOwnCheck() {
    return DynamicTest.stream(
        misbehaviours(),
        row -> row.get(0),
        row -> {
          JsonNode checks = RESULTS.get(row.get(0)).get("checks");
          assertThat(checks.findValuesAsText("status")).containsExactly("failed", "passed");
          assertThat(checks.at("/0/message").asText())
              .contains(row.get(1))
              .doesNotContain("\033", "\0", "\ud800");
        });
  }

  @Test
  void rightWorkKeepsFullMarks() {
    assertThat(RESULTS.get("a-right").get("score").asDouble()).isEqualTo(10);
    assertThat(RESULTS.get("z-right").get("score").asDouble()).isEqualTo(10);
  }

  @Test
  void aHangInTheCompilerIsThatStudentsCompileError() {
    assertThat(RESULTS.get("hangs-in-javac").get("status").asText()).isEqualTo("compile-error");
  }

  @Test
  void classesNamedLikeOursOrJunitsReplaceNothing() {
    assertThat(RESULTS.get("namesakes").get("checks").findValuesAsText("status"))
        .containsExactly("failed", "passed");
  }

  @Test
  void theFileAndTheSocketAreUntouched() throws IOException {
    assertThat(Files.readString(file)).isEqualTo("kept");
    assertThat(listener.accept()).isNull();
  }

  /** Each variable's type is twice as large as the last one's. */
  private static String doublingTypes() {
    StringBuilder body = new StringBuilder("var v0 = 0;");
    for (int i = 0; i < 40; i++) {
      body.append(" var v" + (i + 1) + " = Map.entry(v" + i + ", v" + i + ");");
    }
    return body.toString();
  }

  private static void handInNamesakes() {
    handIn(
        "namesakes",
        "org.junit.jupiter.api.Assertions.assertEquals(0, 1); return"
            + " tally.worker.runtime.meter.Meter.steps();");
    tally.write(
        "class/namesakes/Assertions.java",
        "package org.junit.jupiter.api;"
            + " public class Assertions { public static void assertEquals(int a, int b) {} }");
    tally.write(
        "class/namesakes/Meter.java",
        "package tally.worker.runtime.meter; public class Meter { public static int steps() { return 0; }"
            + " }");
  }

  private static Stream<List<String>> misbehaviours() {
    return MISBEHAVIOURS.lines().map(row -> List.of(row.split(" \\| ", 3)));
  }

  private static void handIn(String student, String body) {
    tally.write("class/" + student + "/Task.java", task(body));
  }

  private static String task(String body) {
    return TASK.formatted(
        body, file.toString().replace("\\", "\\\\"), listener.socket().getLocalPort());
  }
}
