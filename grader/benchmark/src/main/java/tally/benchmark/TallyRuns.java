package tally.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times the real {@code tally} command. */
record TallyRuns(List<String> launcher, Path scratch) {
  /**
   * @param workerMegabytes the largest peak resident size of any worker
   */
  record Run(double seconds, long workerMegabytes) {}

  Run run(String... arguments) throws IOException, InterruptedException {
    Path log = scratch.resolve("tally.log");
    long start = System.nanoTime();
    Process tally = command(arguments).redirectOutput(log.toFile()).start();
    long peak = 0;
    while (!tally.waitFor(1, TimeUnit.SECONDS)) {
      peak =
          Math.max(peak, tally.descendants().mapToLong(TallyRuns::peakMegabytes).max().orElse(0));
    }
    double seconds = Timing.secondsSince(start);
    if (tally.exitValue() != 0) {
      throw new IOException(
          "tally " + String.join(" ", arguments) + " failed:\n" + Files.readString(log));
    }
    return new Run(seconds, peak);
  }

  /** The median time from saving a file to the end of its report. */
  double watch(Path file, int saves) throws Exception {
    Process tally = command("check", String.valueOf(file.getParent()), "--watch").start();
    try (BufferedReader out = tally.inputReader(StandardCharsets.UTF_8)) {
      awaitReport(out);
      return Timing.median(
          saves,
          () -> {
            Thread.sleep(1000);
            long start = System.nanoTime();
            Files.writeString(
                file, Files.readString(file).replaceFirst("student\\(\\) \\{ return ", "$0 1 + "));
            awaitReport(out);
            return Timing.secondsSince(start);
          });
    } finally {
      tally.destroy();
    }
  }

  ProcessBuilder command(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(launcher.stream(), Stream.of(arguments)).toList());
    builder.environment().put("TALLY_CACHE", scratch.resolve("cache").toString());
    return builder.redirectErrorStream(true);
  }

  private static void awaitReport(BufferedReader out) throws IOException {
    for (String line = out.readLine(); line != null; line = out.readLine()) {
      if (line.startsWith("Watching for changes")) {
        return;
      }
    }
    throw new IOException("tally check --watch ended");
  }

  private static long peakMegabytes(ProcessHandle process) {
    try (Stream<String> status =
        Files.lines(Path.of("/proc", String.valueOf(process.pid()), "status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
          .sum();
    } catch (IOException | UncheckedIOException ended) {
      return 0;
    }
  }
}
