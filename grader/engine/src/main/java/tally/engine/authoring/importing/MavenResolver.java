package tally.engine.authoring.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.io.IoErrorText;
import tally.engine.text.Printable;
import tally.protocol.util.Folders;

/** Asks the user's Maven, with their settings and mirrors, for the jars that a POM depends on. */
record MavenResolver(boolean offline) {
  /** This goal builds nothing, and writes only the file that it is given. */
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  private static final int PATIENCE_MINUTES = 10;
  private static final int LONGEST_REASON = 400;

  /** Why there are no jars, as a sentence. */
  static final class Unresolved extends Exception {
    private static final long serialVersionUID = 1;

    /** All that Maven printed. */
    final String log;

    Unresolved(String sentence) {
      this(sentence, "");
    }

    Unresolved(String sentence, String log) {
      super(sentence);
      this.log = log;
    }
  }

  List<Path> jarsOf(Path pom) throws Unresolved {
    return inScratch(scratch -> run(pom.toAbsolutePath(), scratch));
  }

  List<Path> jarsOfText(String pom) throws Unresolved {
    return inScratch(scratch -> run(Files.writeString(scratch.resolve("pom.xml"), pom), scratch));
  }

  @FunctionalInterface
  private interface Lookup {
    List<Path> in(Path scratch) throws IOException, InterruptedException, Unresolved;
  }

  private static List<Path> inScratch(Lookup lookup) throws Unresolved {
    try {
      Path scratch = Files.createTempDirectory("tally-import");
      try {
        return lookup.in(scratch);
      } finally {
        Folders.remove(scratch);
      }
    } catch (IOException e) {
      throw new Unresolved("Maven could not be run: " + IoErrorText.of(e) + ".");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Unresolved("Maven was interrupted.");
    }
  }

  private List<Path> run(Path pom, Path scratch)
      throws IOException, InterruptedException, Unresolved {
    Path classPath = scratch.resolve("class-path.txt");
    Path log = scratch.resolve("maven.log");
    List<String> command =
        new ArrayList<>(
            List.of(
                program().toString(),
                "--batch-mode",
                "--quiet",
                "--non-recursive",
                "--file",
                pom.toString(),
                "-Dmdep.outputFile=" + classPath,
                "-DoutputEncoding=UTF-8",
                GOAL));
    if (offline) {
      command.add("--offline");
    }
    Process maven =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      maven.getOutputStream().close();
      if (!maven.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        throw new Unresolved("Maven did not finish in " + PATIENCE_MINUTES + " minutes.");
      }
    } finally {
      maven.descendants().forEach(ProcessHandle::destroy);
      maven.destroy();
    }
    if (maven.exitValue() != 0) {
      String said = new String(Files.readAllBytes(log), UTF_8);
      throw new Unresolved("Maven says: " + reason(said), said);
    }
    String jars = Files.exists(classPath) ? Files.readString(classPath).strip() : "";
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(jars)
        .filter(it -> it.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  private static Path program() throws Unresolved {
    String name = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    Stream<String> homes =
        Stream.of("MAVEN_HOME", "M2_HOME")
            .flatMap(variable -> Stream.ofNullable(System.getenv(variable)))
            .map(home -> home + File.separator + "bin");
    return Stream.concat(
            Stream.ofNullable(System.getenv("PATH"))
                .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream),
            homes)
        .filter(folder -> !folder.isBlank())
        .map(folder -> new File(folder.replace("\"", ""), name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst()
        .orElseThrow(() -> new Unresolved("Maven, which fetches libraries, is not on the PATH."));
  }

  private static String reason(String log) {
    String first =
        log.replaceAll("\\e\\[[\\d;]*m|\\[(?:ERROR|FATAL)]", "")
            .lines()
            .filter(line -> !line.contains("[WARNING]"))
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("Some problems were"))
            .findFirst()
            .orElse("nothing");
    return Printable.cut(
        first.replaceFirst("^Failed to execute goal.*? on project [^:]*: ", ""), LONGEST_REASON);
  }
}
