package tally.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** The measurements of programs, each beside a plain judge. */
record ProgramRows(TallyRuns tally, Path scratch) {
  private static final int STUDENTS = 24;

  /** They come in pairs, and each pair is half as large as the one before. */
  private static final int CASES = 20;

  private static final int MOST_VERTICES = 100_000;

  /** The usual ways to read numbers, which students take in turn. */
  private static final List<String> READERS =
      List.of(
          """
          static StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
          static int next() throws IOException { in.nextToken(); return (int) in.nval; }
          """,
          """
          static BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
          static StringTokenizer line = new StringTokenizer("");
          static int next() throws IOException {
            while (!line.hasMoreTokens()) line = new StringTokenizer(in.readLine());
            return Integer.parseInt(line.nextToken());
          }
          """,
          """
          static Scanner in = new Scanner(System.in);
          static int next() { return in.nextInt(); }
          """);

  /** Each program with the size at which it takes some billions of steps. */
  private static final List<String> LONG_RUNS =
      List.of("Floyd 850", "Lcs 22000", "Queens 14", "Window 6000000");

  private static final String DOES_NOTHING =
      "public class Main { public static void main(String[] args) {} }";

  void wholeClass() throws Exception {
    Random random = new Random(1);
    List<String> cases =
        IntStream.range(0, CASES).mapToObj(i -> graph(random, MOST_VERTICES >> (i / 2))).toList();
    ProgramPackage problem = new ProgramPackage(scratch, "routes", routes(0), cases);
    problem.importWith(tally);
    List<Path> students = new ArrayList<>();
    for (int student = 0; student < STUDENTS; student++) {
      students.add(problem.handIn("class", student, routes(student)));
    }
    double plain =
        Timing.onAllCores(STUDENTS, student -> requireRight(problem, students.get(student)));
    Benchmark.row("A plain judge: " + STUDENTS + " programs, " + CASES + " cases", plain, "");
    // The import may have recorded the reference under another seed.
    problem.handIn("first", 0, routes(0));
    problem.grade(tally, "first", "10.0");
    TallyRuns.Run run = problem.grade(tally, "class", "10.0");
    Benchmark.row(
        "The same programs in Tally",
        run.seconds(),
        "%.1f times the judge's throughput; %d MB a worker",
        plain / run.seconds(),
        run.workerMegabytes());
  }

  /** Each side's time for a program that does nothing is taken off, which leaves the run itself. */
  void longRuns() throws Exception {
    for (String line : LONG_RUNS) {
      String[] words = line.split(" ");
      String source = ProgramPackage.source(words[0]);
      String id = words[0].toLowerCase(Locale.ROOT);
      ProgramPackage problem = new ProgramPackage(scratch, id, source, List.of(words[1] + "\n"));
      problem.importWith(tally);
      Path working = problem.handIn("working", 0, source);
      Path idle = problem.handIn("idle", 0, DOES_NOTHING);
      problem.grade(tally, "idle", "0.0");
      double plain =
          Timing.median(3, () -> judged(problem, working))
              - Timing.median(3, () -> judged(problem, idle));
      double metered =
          Timing.median(3, () -> problem.grade(tally, "working", "10.0").seconds())
              - Timing.median(3, () -> problem.grade(tally, "idle", "0.0").seconds());
      Benchmark.row(
          "`" + words[0] + "`, a long run",
          metered,
          "%.1f times its %.2f s on a plain JVM",
          metered / plain,
          plain);
    }
  }

  private static double judged(ProgramPackage problem, Path student) throws Exception {
    long start = System.nanoTime();
    problem.judge(student);
    return Timing.secondsSince(start);
  }

  private static void requireRight(ProgramPackage problem, Path student) throws Exception {
    if (!problem.judge(student)) {
      throw new IllegalStateException(student + " printed a wrong answer");
    }
  }

  private static String routes(int student) throws IOException {
    String own = "static int student() { return " + student + "; }\n";
    return ProgramPackage.source("Routes")
        .replace("/*READER*/", own + READERS.get(student % READERS.size()));
  }

  private static String graph(Random random, int vertices) {
    StringBuilder text = new StringBuilder(vertices + " " + 3 * vertices + "\n");
    for (int edge = 0; edge < 3 * vertices; edge++) {
      text.append(random.nextInt(vertices)).append(' ').append(random.nextInt(vertices));
      text.append(' ').append(1 + random.nextInt(1000)).append('\n');
    }
    return text.toString();
  }
}
