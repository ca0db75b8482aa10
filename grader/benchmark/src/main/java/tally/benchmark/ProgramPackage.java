package tally.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A problem package on disk, and a plain judge for it: javac, then a JVM for each case. */
final class ProgramPackage {
  private final Path home;
  private final String id;
  private final List<Path> inputs = new ArrayList<>();

  /** Writes the package. The answers are what the accepted solution prints on a plain JVM. */
  ProgramPackage(Path scratch, String id, String accepted, List<String> cases)
      throws IOException, InterruptedException {
    this.home = Files.createDirectories(scratch.resolve(id));
    this.id = id;
    Path data = Files.createDirectories(folder().resolve("data/secret"));
    Files.writeString(folder().resolve("problem.yaml"), "name: " + id + "\n");
    write(folder().resolve("submissions/accepted"), accepted);
    Path classes = compile(write(home.resolve("accepted"), accepted));
    for (String text : cases) {
      Path input = Files.writeString(data.resolve(inputs.size() + ".in"), text);
      inputs.add(input);
      run(classes, input, answerOf(input));
    }
  }

  static String source(String name) throws IOException {
    try (InputStream in = ProgramPackage.class.getResourceAsStream("/programs/" + name + ".java")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Imports the package, which also records its reference. */
  void importWith(TallyRuns tally) throws IOException, InterruptedException {
    tally.run("import", folder().toString(), "--exercises", course());
  }

  /** Writes a student's folder within a class. */
  Path handIn(String group, int student, String source) throws IOException {
    return write(home.resolve(group).resolve(SampleClass.id(student)), source);
  }

  /** Grades a class, all of whom must get this score: a wrong verdict would be a quick one. */
  TallyRuns.Run grade(TallyRuns tally, String group, String score)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(home, "results");
    String students = home.resolve(group).toString();
    TallyRuns.Run run =
        tally.run("grade", students, "--exercises", course(), "--out", out.toString());
    List<String> rows = Files.readAllLines(out.resolve("grades.csv"));
    if (!rows.stream().skip(1).allMatch(row -> row.split(",")[1].equals(score))) {
      throw new IOException("Not everyone scored " + score + " in " + out);
    }
    return run;
  }

  /** Whether the student's program prints every answer. */
  boolean judge(Path student) throws IOException, InterruptedException {
    Path classes = compile(student);
    boolean right = true;
    for (Path input : inputs) {
      run(classes, input, classes.resolve("printed"));
      right &= Files.mismatch(classes.resolve("printed"), answerOf(input)) < 0;
    }
    return right;
  }

  private Path folder() {
    return home.resolve("package").resolve(id);
  }

  private String course() {
    return home.resolve("course").toString();
  }

  private Path compile(Path student) throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(home, "classes");
    String source = student.resolve("Main.java").toString();
    await(new ProcessBuilder(UsualWays.tool("javac"), "-d", classes.toString(), source));
    return classes;
  }

  private static void run(Path classes, Path input, Path output)
      throws IOException, InterruptedException {
    await(
        new ProcessBuilder(
                UsualWays.tool("java"), "-XX:+UseSerialGC", "-cp", classes.toString(), "Main")
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile()));
  }

  private static void await(ProcessBuilder command) throws IOException, InterruptedException {
    if (command.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() != 0) {
      throw new IOException(command.command() + " failed");
    }
  }

  private static Path write(Path folder, String source) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("Main.java"), source);
    return folder;
  }

  private static Path answerOf(Path input) {
    return Path.of(input.toString().replaceFirst("\\.in$", ".ans"));
  }
}
