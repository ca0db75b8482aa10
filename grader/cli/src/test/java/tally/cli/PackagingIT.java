package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

/** What tally.jar says of itself: its version, its help, its completions and its libraries. */
class PackagingIT {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice|copyright)[^/]*");

  @TempDir Path folder;

  @Test
  void theVersionTellsBuildsApart() throws IOException {
    TallyJar tally = TallyJar.in(folder);
    Path copy = Files.copy(TallyJar.JAR, folder.resolve("copy.jar"));
    String version = tally.run("--version").out();

    assertThat(version).matches("tally \\d+\\.\\d+\\.\\d+ \\(build [0-9a-f]{8}\\)\n");
    assertThat(tally.using(copy).run("-V").out()).isEqualTo(version);
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Files.writeString(jar.getPath("course/exercises/power/README.md"), "Changed.");
    }
    assertThat(tally.using(copy).run("-V").out()).startsWith("tally ").isNotEqualTo(version);
  }

  @Test
  void theHelpHasEveryCommandUnderThoseWhoUseIt() throws IOException {
    String help = TallyJar.in(folder).run("--help").out();

    assertThat(help)
        .containsSubsequence(
            "For students:\n  check ",
            "For TAs:\n  grade ",
            "For instructors:\n",
            "  verify ",
            "For everyone:\n");
    try (ZipFile jar = new ZipFile(TallyJar.JAR.toFile())) {
      assertThat(
              jar.stream()
                  .map(ZipEntry::getName)
                  .filter(name -> name.matches("tally/cli/\\w+Command\\.class")))
          .containsExactlyInAnyOrderElementsOf(
              Audience.allCommands().stream()
                  .map(type -> type.getName().replace('.', '/') + ".class")
                  .toList());
    }
    assertThat(Audience.allCommands())
        .allMatch(type -> help.contains("\n  " + type.getAnnotation(Command.class).name() + " "));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesCommandsAndTheirOptions() {
    TallyJar tally = TallyJar.in(folder);
    tally.write("completion.sh", tally.run("completion").out());
    String script =
        """
        source completion.sh
        tab() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_tally; echo "${COMPREPLY[*]}"; }
        complete -p tally
        tab tally veri
        tab tally check --wat
        """;

    assertThat(tally.startProgram("bash", "-c", script).await().out())
        .contains("-F _complete_tally")
        .endsWith("\nverify\n--watch\n");
  }

  @Test
  void everyLibraryHasItsNoticesUnderItsOwnNameAndIsInTheReadme() throws IOException {
    List<String> listed =
        Pattern.compile("`([\\w*-]+)`")
            .matcher(
                Files.readString(TallyJar.ROOT.resolve("README.md")).split("## Libraries", -1)[1])
            .results()
            .map(name -> name.group(1).replace("*", ".*"))
            .toList();
    List<String> shaded = new ArrayList<>();
    try (ZipFile jar = new ZipFile(TallyJar.JAR.toFile())) {
      for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
        if (path.endsWith(".jar") && !Path.of(path).getFileName().toString().startsWith("tally")) {
          // Maven keeps a jar in ARTIFACT/VERSION.
          String name = Path.of(path).getParent().getParent().getFileName().toString();
          try (ZipFile library = new ZipFile(path)) {
            if (library.stream()
                .anyMatch(
                    it -> it.getName().endsWith(".class") && jar.getEntry(it.getName()) != null)) {
              shaded.add(name);
              assertNotices(library, jar, "META-INF/licenses/" + name + "/");
            }
          }
        }
      }
      assertThat(jar.stream().map(ZipEntry::getName).filter(NOTICE.asMatchPredicate())).isEmpty();
    }
    assertThat(shaded)
        .contains("picocli", "asm", "junit")
        .allMatch(name -> listed.stream().anyMatch(name::matches));
  }

  private static void assertNotices(ZipFile library, ZipFile jar, String place) {
    assertThat(jar.stream().filter(it -> it.getName().startsWith(place) && it.getSize() > 0))
        .as(place)
        .isNotEmpty();
    library.stream()
        .filter(entry -> NOTICE.matcher(entry.getName()).matches())
        .forEach(
            entry ->
                assertThat(jar.getEntry(place + entry.getName().replace("META-INF/", "")))
                    .as(place + entry)
                    .isNotNull()
                    .matches(copy -> copy.getCrc() == entry.getCrc()));
  }
}
