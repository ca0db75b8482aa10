package tally.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tally.protocol.source.TextFile;

/** Grades as courses usually do: a compiler and a test runner started afresh for each student. */
final class UsualWays {
  private final SampleClass samples;
  private final Path scratch;
  private final String console;

  UsualWays(SampleClass samples, Path scratch, Path consoleLauncher) {
    this.samples = samples;
    this.scratch = scratch;
    this.console = consoleLauncher.toString();
  }

  void script(int student) throws IOException, InterruptedException {
    Path project = project(student);
    List<String> javac =
        new ArrayList<>(
            List.of(tool("javac"), "-encoding", "UTF-8", "-d", "classes", "-cp", console));
    try (Stream<Path> files = Files.walk(project)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
    }
    run(project, javac);
    run(
        project,
        List.of(
            tool("java"),
            "-jar",
            console,
            "execute",
            "-cp",
            "classes",
            "--select-class",
            "CorrectnessTest"));
  }

  void maven(int student, boolean offline) throws IOException, InterruptedException {
    run(
        project(student),
        offline ? List.of("mvn", "-B", "-q", "-o", "test") : List.of("mvn", "-B", "-q", "test"));
  }

  private Path project(int student) throws IOException {
    Path project = Files.createTempDirectory(scratch, "project");
    Path sources = Files.createDirectories(project.resolve("src/main/java"));
    for (String exercise : SampleClass.EXERCISES) {
      TextFile solution = samples.solution(exercise, student, SampleClass.Kind.RIGHT);
      Files.writeString(sources.resolve(solution.fileName()), solution.text());
      for (TextFile given : samples.course().givenOf(exercise)) {
        Files.writeString(sources.resolve(given.fileName()), given.text());
      }
    }
    copy("pom.xml", project);
    copy("CorrectnessTest.java", Files.createDirectories(project.resolve("src/test/java")));
    return project;
  }

  private static void copy(String resource, Path folder) throws IOException {
    try (InputStream in = UsualWays.class.getResourceAsStream("/plain/" + resource)) {
      Files.copy(in, folder.resolve(resource));
    }
  }

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static void run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log.txt");
    if (new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor()
        != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(log));
    }
  }
}
