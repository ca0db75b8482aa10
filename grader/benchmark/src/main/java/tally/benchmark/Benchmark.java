package tally.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tally.engine.course.KnownSolution;
import tally.protocol.source.TextFile;

/** Takes each measurement in turn, and prints a Markdown table. */
public final class Benchmark {
  private static final List<String> PARTS =
      List.of("check", "cost", "class", "programs", "long", "large");
  private static final int SCRIPT_STUDENTS = 12;
  private static final int MAVEN_STUDENTS = 4;
  private static final int FLOOR_STUDENTS = 200;
  private static final int LOOPING_STUDENTS = 40;
  private static final List<String> BEYOND_DIVIDE_AND_CONQUER =
      List.of(
          "dijkstra",
          "bellman-ford",
          "kruskal",
          "huffman",
          "weighted-intervals",
          "edit-distance",
          "select",
          "union-find",
          "ring-deque",
          "ranked-map");

  private final SampleClass samples = new SampleClass();
  private final Path scratch;
  private final UsualWays usual;
  private final TallyRuns tally;
  private double scriptAlone;
  private double scriptInAClass;

  private Benchmark(Path checkout, Path scratch) {
    this.scratch = scratch;
    usual =
        new UsualWays(
            samples,
            scratch,
            checkout.resolve("grader/benchmark/target/junit-platform-console-standalone.jar"));
    tally = new TallyRuns(List.of(checkout.resolve("tally").toString()), scratch);
  }

  /** Takes the checkout's path, then the parts to run. Each measures its own baseline. */
  public static void main(String[] arguments) throws Exception {
    Path checkout = Path.of(arguments[0]);
    List<String> parts =
        arguments.length == 1 ? PARTS : List.of(arguments).subList(1, arguments.length);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are " + String.join(", ", PARTS) + ".");
      System.exit(2);
    }
    Benchmark benchmark =
        new Benchmark(
            checkout,
            Files.createTempDirectory(checkout.resolve("grader/benchmark/target"), "run"));
    System.out.printf(
        "Java %s, %d cores%n%n| Work | Seconds | Comparison |%n|---|---:|---|%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String part : parts) {
      benchmark.measure(part);
    }
  }

  private void measure(String part) throws Exception {
    switch (part) {
      case "check" -> {
        scriptAlone = Timing.median(5, () -> Timing.onAllCores(1, usual::script));
        row("The script, one student alone", scriptAlone, "");
        oneStudent();
        slowestSave();
        kit();
      }
      case "cost" -> cost();
      case "class" -> {
        scriptForAClass();
        maven();
        wholeClass(200, true);
        looping();
      }
      case "large" -> {
        scriptForAClass();
        wholeClass(2000, false);
      }
      case "programs" -> new ProgramRows(tally, scratch).wholeClass();
      default -> new ProgramRows(tally, scratch).longRuns();
    }
  }

  private void scriptForAClass() throws Exception {
    scriptInAClass = Timing.onAllCores(SCRIPT_STUDENTS, usual::script) / SCRIPT_STUDENTS;
    row("The script, a student, over " + SCRIPT_STUDENTS, scriptInAClass, "");
  }

  private void maven() throws Exception {
    usual.maven(0, false);
    row(
        "`mvn -o test`, a student, over " + MAVEN_STUDENTS,
        Timing.onAllCores(MAVEN_STUDENTS, student -> usual.maven(student, true)) / MAVEN_STUDENTS,
        "");
  }

  /** Each right, slow or wrong solution of these exercises, in a run of its own. */
  private void cost() throws Exception {
    List<Path> files = new ArrayList<>();
    for (String exercise : List.of("select", "edit-distance", "closest-pair-1d")) {
      for (KnownSolution known : samples.course().solutions(exercise)) {
        Path folder = Files.createDirectories(scratch.resolve(exercise).resolve(known.name()));
        TextFile file = known.files().get(0);
        files.add(Files.writeString(folder.resolve(file.fileName()), file.text()));
      }
    }
    Iterator<Path> next = files.iterator();
    double median =
        Timing.median(files.size(), () -> tally.run("cost", next.next().toString()).seconds());
    row("`./tally cost`, cold, the median of " + files.size() + " files", median, "");
  }

  private void oneStudent() throws Exception {
    coldChecks(tally, "`./tally check`", "with an empty cache");
    double save = save("merge-sort", 9);
    row("A save under `--watch`", save, "%.2f of the script's time", save / scriptAlone);
  }

  private void slowestSave() throws Exception {
    String slowest = "";
    double most = 0;
    for (String exercise : BEYOND_DIVIDE_AND_CONQUER) {
      double seconds = save(exercise, 3);
      slowest = seconds > most ? exercise : slowest;
      most = Math.max(most, seconds);
    }
    row("A save, in the slowest of the ten later exercises", most, "`%s`", slowest);
  }

  private double save(String exercise, int times) throws Exception {
    TextFile right = samples.solution(exercise, 0, SampleClass.Kind.RIGHT);
    Path folder = Files.createDirectory(scratch.resolve("watched-" + exercise));
    return tally.watch(Files.writeString(folder.resolve(right.fileName()), right.text()), times);
  }

  private void kit() throws Exception {
    Path kit = scratch.resolve("kit");
    List<String> make = new ArrayList<>(List.of("kit", "--out", kit.toString()));
    SampleClass.EXERCISES.forEach(id -> make.add("--exercise=" + id));
    tally.run(make.toArray(String[]::new));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    TallyRuns student =
        new TallyRuns(List.of(java, "-jar", kit.resolve("tally.jar").toString()), scratch);
    coldChecks(student, "A kit's `java -jar tally.jar check`", "which makes its archive");
  }

  private void coldChecks(TallyRuns command, String name, String whyFirstIsSlow) throws Exception {
    Path few = samples.write(scratch.resolve("few"), 6, student -> SampleClass.Kind.RIGHT);
    Iterator<String> students =
        IntStream.range(0, 6)
            .mapToObj(student -> few.resolve(SampleClass.id(student)).toString())
            .iterator();
    double first = command.run("check", students.next()).seconds();
    row(
        name + ", the first ever, " + whyFirstIsSlow,
        first,
        "%.2f of the script's time",
        first / scriptAlone);
    double cold = Timing.median(5, () -> command.run("check", students.next()).seconds());
    row(name + ", cold", cold, "%.2f of the script's time", cold / scriptAlone);
  }

  private void wholeClass(int size, boolean withFloor) throws Exception {
    Path right =
        samples.write(scratch.resolve("right" + size), size, student -> SampleClass.Kind.RIGHT);
    double seconds = classRow(size + " students, all right", right, size);
    if (withFloor) {
      int students = Math.min(size, FLOOR_STUDENTS);
      Floor floor = new Floor(samples, outOf(right).resolve("results.json"));
      // The first pass warms the compiler.
      Timing.onAllCores(students, floor::grade);
      double least = Timing.onAllCores(students, floor::grade) / students * size;
      row("The floor for them", least, "Tally takes %.1f times as long", seconds / least);
    }
    double again = grade(right).seconds();
    row(
        "The same " + size + " again, unchanged",
        again,
        "%.1f%% of the first run",
        100 * again / seconds);
    classRow(
        size + " students, a quarter slow, wrong or looping",
        samples.write(scratch.resolve("mixed" + size), size, SampleClass::mixed),
        size);
  }

  private void looping() throws Exception {
    double right =
        grade(
                samples.write(
                    scratch.resolve("steady"), LOOPING_STUDENTS, student -> SampleClass.Kind.RIGHT))
            .seconds();
    double looping =
        grade(
                samples.write(
                    scratch.resolve("looping"),
                    LOOPING_STUDENTS,
                    student -> SampleClass.Kind.LOOPING))
            .seconds();
    row(
        LOOPING_STUDENTS + " students who loop in every exercise",
        looping,
        "%.1f times as long as as many right ones",
        looping / right);
  }

  private double classRow(String name, Path folder, int size) throws Exception {
    TallyRuns.Run run = grade(folder);
    row(
        name,
        run.seconds(),
        "%.1f times the script's throughput; " + run.workerMegabytes() + " MB a worker",
        scriptInAClass * size / run.seconds());
    return run.seconds();
  }

  private TallyRuns.Run grade(Path folder) throws Exception {
    return tally.run("grade", folder.toString(), "--out", outOf(folder).toString());
  }

  private static Path outOf(Path folder) {
    return folder.resolveSibling(folder.getFileName() + "-results");
  }

  static void row(String work, double seconds, String comparison, Object... figures) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %s |%n",
        work,
        seconds,
        String.format(Locale.ROOT, comparison, figures));
  }
}
