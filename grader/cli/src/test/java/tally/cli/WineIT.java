package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;
import tally.cli.TallyJar.Running;
import tally.protocol.util.Folders;

/** Runs Tally on a JDK for Windows, under Wine. TALLY_WINDOWS_JDK names that JDK's home. */
@Tag("sweep")
class WineIT {
  /** Its last letter is outside the ANSI code page, and the rest has a meaning to cmd.exe. */
  private static final String AWKWARD = "R&D (50%); Zoë 李";

  @TempDir static Path temp;
  private static Path wine;
  private static Path jdk;
  private static TallyJar linux;

  @BeforeAll
  static void makeKit() {
    jdk =
        Tools.require(
            Optional.ofNullable(System.getenv("TALLY_WINDOWS_JDK")).map(Path::of),
            "TALLY_WINDOWS_JDK is not set");
    wine = Tools.program("wine");
    linux = TallyJar.in(temp);
    TinyCourse.writeTo(linux);
    assertThat(linux.run("kit", "--exercises", "course", "--out", "kit").status()).isZero();
    assertThat(cmd(temp, "ver").await().out()).contains("Windows");
  }

  @AfterAll
  static void stopWine() {
    if (wine != null) {
      windows(temp).startProgram(wine.resolveSibling("wineserver"), "-k").await();
      windows(temp).startProgram(wine.resolveSibling("wineserver"), "-w").await();
      // It holds links to the home and the root, about which JUnit would warn.
      Folders.remove(temp.resolve("prefix"));
    }
  }

  @Test
  void aKitWorksWhereItsFolderAndTheTemporaryFolderHaveAwkwardNames() throws IOException {
    Path kit = copyOfKit(AWKWARD);
    Path scratch = Files.createDirectories(temp.resolve("李 temp"));
    Files.writeString(kit.resolve("Twice.java"), TinyCourse.RIGHT.replace("\n", "\r\n"));
    // Wine takes its own variables from the registry unless they have this prefix.
    TallyJar student = windows(kit).with("WINETMP", dos(scratch)).with("WINETEMP", dos(scratch));

    Run run = student.startProgram(java("-jar", "tally.jar", "check", "--out", "out")).await();

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(kit.resolve("out/report.html")).isNotEmptyFile();
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void theKitsLauncherRunsFromAnExercisesFolderAndPassesOnTheStatus() throws IOException {
    Path work = Files.createDirectories(copyOfKit("Zoë 李!").resolve("twice"));
    Files.writeString(work.resolve("Twice.java"), TinyCourse.WRONG);

    Run run = cmd(work, "..\\tally.cmd", "check").await();

    assertThat(run.out()).as(run.toString()).contains("2.5 / 5");
    assertThat(run.status()).isOne();
  }

  @Test
  void aKitMakesAClassArchiveOnce() throws IOException {
    Path kit = copyOfKit("archived");
    Files.writeString(kit.resolve("Twice.java"), TinyCourse.RIGHT);
    TallyJar student = windows(kit).with("TALLY_SHARE_CLASSES", "on");

    Run first = student.startProgram(java("-jar", "tally.jar", "check")).await();
    Run second = student.startProgram(java("-jar", "tally.jar", "check")).await();

    assertThat(first.err()).contains("quick starts");
    assertThat(second.status()).as(second.toString()).isZero();
    assertThat(second.err()).doesNotContain("quick starts");
    assertThat(Folders.children(temp.resolve("cache")))
        .filteredOn(file -> file.toString().contains(".jsa"))
        .singleElement()
        .matches(archive -> archive.toFile().length() > 0);
  }

  @Test
  void theCheckoutsLauncherGradesAClassAsLinuxDoes() {
    Path samples = TallyJar.ROOT.resolve("submissions");
    linux.run("grade", samples, "--exercise", "merge-sort", "--out", "linux", "--jobs", 1);

    Run run =
        cmd(
                temp,
                dos(TallyJar.ROOT.resolve("tally.cmd")),
                "grade",
                dos(samples),
                "--exercise",
                "merge-sort",
                "--out",
                "wine",
                "--jobs",
                "1")
            .await();

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(temp.resolve("wine/results.json"))
        .hasSameBinaryContentAs(temp.resolve("linux/results.json"));
  }

  @Test
  void aRunawayFailsOnlyItself() {
    linux.write("runaways/李 loops/Twice.java", TinyCourse.solution("while (true) {}"));
    linux.write("runaways/recurses/Twice.java", TinyCourse.solution("return of(x);"));
    linux.write("runaways/right/Twice.java", TinyCourse.RIGHT);

    JsonNode students = grade("runaways", "--json").json().get("submissions");

    assertThat(students)
        .extracting(it -> it.get("id").asText() + " " + it.get("score").asInt())
        .containsExactly("recurses 0", "right 10", "李 loops 0");
    assertThat(students.get(0).toString()).contains("calls deep");
    assertThat(students.get(2).toString()).contains("Stopped after");
  }

  @Test
  void watchingRegradesASave() throws IOException, InterruptedException {
    Path kit = copyOfKit("watched");
    Files.writeString(kit.resolve("Twice.java"), TinyCourse.WRONG);
    try (Running watch = windows(kit).startProgram(java("-jar", "tally.jar", "check", "--watch"))) {
      watch.awaitOutput("2.5 / 5");
      Files.writeString(kit.resolve("Twice.java"), TinyCourse.RIGHT);
      watch.awaitOutput("5.0 / 5");
    }
  }

  @Test
  void anOpenSpreadsheetIsNamedAndLeavesThePagesCurrent() throws InterruptedException {
    linux.write("open/ada/Twice.java", TinyCourse.RIGHT);
    Path grades = linux.write("open-results/grades.csv", "old scores");
    linux.write(
        "Hold.java",
        """
        class Hold {
          public static void main(String[] file) throws Exception {
            try (var held = new java.io.FileInputStream(file[0])) {
              System.out.println("holding");
              Thread.sleep(600_000);
            }
          }
        }
        """);
    try (Running excel = windows(temp).startProgram(java("Hold.java", dos(grades)))) {
      excel.awaitOutput("holding");

      Run run = grade("open");

      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains("grades.csv", "open in another program");
      assertThat(grades).hasContent("old scores");
      assertThat(grades.resolveSibling("index.html")).content().contains("ada");
    }
  }

  private static Run grade(String folder, String... more) {
    String[] usual = {
      "-jar",
      dos(TallyJar.JAR),
      "grade",
      folder,
      "--exercises",
      "course",
      "--out",
      folder + "-results",
      "--jobs",
      "1"
    };
    return windows(temp)
        .startProgram(java(Stream.concat(Stream.of(usual), Stream.of(more)).toArray(String[]::new)))
        .await();
  }

  private static Path copyOfKit(String name) throws IOException {
    Path folder = Files.createDirectories(temp.resolve(name));
    for (String file : new String[] {"tally.jar", "tally.cmd"}) {
      Files.copy(temp.resolve("kit").resolve(file), folder.resolve(file));
    }
    return folder;
  }

  private static Running cmd(Path folder, String... words) {
    return windows(folder)
        .startProgram(Stream.concat(Stream.of(wine, "cmd", "/c"), Stream.of(words)).toArray());
  }

  private static Object[] java(String... words) {
    return Stream.concat(
            Stream.of(wine, jdk.resolve("bin/java.exe"), "-XX:TieredStopAtLevel=1"),
            Stream.of(words))
        .toArray();
  }

  private static TallyJar windows(Path folder) {
    return TallyJar.in(folder)
        .with("WINEPREFIX", temp.resolve("prefix").toString())
        .with("WINEDEBUG", "-all")
        // Otherwise Wine offers to download .NET and a browser, and writes menu entries.
        .with("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
        .with("JAVA_HOME", dos(jdk))
        .with("TALLY_CACHE", dos(temp.resolve("cache")));
  }

  private static String dos(Path path) {
    return "Z:" + path.toAbsolutePath().toString().replace('/', '\\');
  }
}
