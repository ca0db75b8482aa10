package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs the real tally.jar as a process: {@code TallyJar.in(folder).run("check", "--json")}. */
record TallyJar(Path folder, Path jar, Path javaHome, Map<String, String> environment) {
  static final Path ROOT = Path.of(System.getProperty("tally.root"));
  static final Path JAR = ROOT.resolve("grader/cli/target/tally.jar");

  /** Only so that a hang ends the build. No test depends on it. */
  private static final long PATIENCE_MINUTES = 10;

  /** A finished process. */
  record Run(int status, String out, String err) {
    JsonNode json() {
      try {
        return new ObjectMapper().readTree(out);
      } catch (IOException e) {
        throw new AssertionError("Standard output is not JSON: " + this, e);
      }
    }
  }

  /** A running process, whose output goes to files. */
  record Running(Process process, Path outFile, Path errFile) implements AutoCloseable {
    String out() {
      return read(outFile);
    }

    String err() {
      return read(errFile);
    }

    /** Returns once the process has printed this text. */
    void awaitOutput(String text) throws InterruptedException {
      long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
      for (boolean alive = true; !out().contains(text); alive = process.isAlive()) {
        if (!alive || System.nanoTime() > end) {
          throw new AssertionError("It never printed " + text + ": " + out() + err());
        }
        Thread.sleep(50);
      }
    }

    Run await() {
      try (Running self = this) {
        if (!self.process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
          throw new AssertionError("It never ended: " + out() + err());
        }
        return new Run(process.exitValue(), out(), err());
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }

    @Override
    public void close() {
      process.destroyForcibly();
      outFile.toFile().delete();
      errFile.toFile().delete();
    }
  }

  /** With this working folder. */
  static TallyJar in(Path folder) {
    return new TallyJar(folder, JAR, Path.of(System.getProperty("java.home")), Map.of());
  }

  /** Another jar, such as a kit's. */
  TallyJar using(Path other) {
    return new TallyJar(folder, other, javaHome, environment);
  }

  TallyJar on(Path jdk) {
    return new TallyJar(folder, jar, jdk, environment);
  }

  TallyJar with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new TallyJar(folder, jar, javaHome, more);
  }

  /** Arguments may be paths or anything else with a fitting {@code toString}. */
  Run run(Object... arguments) {
    return start(arguments).await();
  }

  Running start(Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(javaHome.resolve("bin/java")));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar));
    command.addAll(List.of(arguments));
    return startProgram(command.toArray());
  }

  /** Starts any program, such as a bundle's script, in the same folder and environment. */
  Running startProgram(Object... command) {
    try {
      Running running = startInteractive(command);
      running.process().getOutputStream().close();
      return running;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Like {@link #startProgram}, but its standard input stays open. */
  Running startInteractive(Object... command) {
    try {
      Path out = Files.createTempFile("tally", ".out");
      Path err = Files.createTempFile("tally", ".err");
      ProcessBuilder builder =
          new ProcessBuilder(List.of(command).stream().map(Object::toString).toList())
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().put("LC_ALL", "C.UTF-8");
      builder.environment().keySet().removeIf(name -> name.startsWith("GITHUB_"));
      builder.environment().put("TALLY_SHARE_CLASSES", "off");
      builder.environment().putAll(environment);
      return new Running(startAlone(builder), out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A child holds this JVM's open files until it has started, and Linux will not run a script that
   * is open for writing. Taking turns means that no child still holds one that was just written.
   */
  private static synchronized Process startAlone(ProcessBuilder builder) throws IOException {
    return builder.start();
  }

  /** Writes a file below the working folder, with any missing folders. */
  Path write(String path, String text) {
    try {
      Path file = folder.resolve(path);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
