package tally.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.engine.pool.process.ClassArchive;

/**
 * Runs a command in a second JVM, which has a class-data archive and flags that suit a short run. A
 * jar cannot choose these for the JVM that opens it, and they save more than the second start
 * costs.
 */
final class QuickStart {
  private static final String SECOND = "tally.quickStart";
  private static final List<String> FLAGS =
      List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable");

  /** What these hold is among this JVM's options, and so is handed on already. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final long EXIT_SECONDS = 10;

  private QuickStart() {}

  /**
   * The command's exit status, or nothing when this JVM is to run it.
   *
   * @param cached whether to keep an archive in the cache
   */
  static OptionalInt run(List<String> arguments, boolean cached) throws InterruptedException {
    if (Boolean.getBoolean(SECOND)) {
      if (arguments.contains("--watch")) {
        endWithTheFirst();
      }
      return OptionalInt.empty();
    }
    Optional<ClassArchive> found = ClassArchive.find(cached);
    if (found.isEmpty() || ModuleLayer.boot().findModule("java.management").isEmpty()) {
      return OptionalInt.empty();
    }
    List<String> options = new ArrayList<>(FLAGS);
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!mayHandOn(option)) {
        return OptionalInt.empty();
      }
      options.add(option);
    }
    options.add("-D" + SECOND + "=true");
    ClassArchive archive = found.get();
    ProcessBuilder second = new ProcessBuilder(archive.command(options, arguments)).inheritIO();
    second.environment().keySet().removeAll(OPTION_VARIABLES);
    int status;
    try {
      status = await(second.start());
    } catch (IOException cannotStart) {
      return OptionalInt.empty();
    }
    if (archive.isListed()) {
      Terminal.note("Preparing for quick starts, once...");
      archive.make();
    }
    return OptionalInt.of(status);
  }

  /** Any other option, such as a debugger's or a collector's, may clash in a second JVM. */
  private static boolean mayHandOn(String option) {
    return option.startsWith("-D") || option.startsWith("-Xm") || FLAGS.contains(option);
  }

  private static int await(Process second) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(second)));
    return second.waitFor();
  }

  private static void stop(Process second) {
    second.destroy();
    try {
      second.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A first JVM that is killed outright cannot stop this one, which would watch for ever. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows an exit.
  private static void endWithTheFirst() {
    Optional<ProcessHandle> first = ProcessHandle.current().parent();
    if (first.isPresent()) {
      first.get().onExit().thenRun(() -> System.exit(Exit.DONE));
    }
  }
}
