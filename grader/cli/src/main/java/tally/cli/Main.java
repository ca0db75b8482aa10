package tally.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import tally.cli.console.Failures;
import tally.cli.console.Terminal;
import tally.engine.course.CourseLayout;
import tally.engine.grading.GraderBuild;
import tally.engine.pool.EarlyStart;
import tally.protocol.util.OwnCode;

/** The entry point of tally.jar. */
@Command(
    name = "tally",
    description =
        "Grades Java solutions to algorithm exercises: is the code right, and does it do as little"
            + " work as the algorithm allows?",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tally list                   the exercises",
      "  tally check                  your own work, in this folder",
      "  tally grade submissions      a class, into results/",
      "  tally grade --help           a command's options",
      "",
      "Exit status: 0 done; 1 check short of full marks, or verify failed; 2 bad usage,",
      "path or spec; 3 some work could not be graded."
    })
public final class Main {
  /** When this JVM reached our code, on the scale of {@link System#nanoTime}. */
  static final long STARTED = System.nanoTime();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version and the build.")
  boolean version;

  private Main() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    if (OwnCode.hasUnreadableResources()) {
      ClassLoader loader =
          new URLClassLoader(new URL[] {OwnCode.url()}, ClassLoader.getPlatformClassLoader());
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass(Main.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
      return;
    }
    Locale.setDefault(Locale.ROOT);
    System.exit(run(arguments));
  }

  private static int run(String[] arguments) {
    try {
      boolean bare = arguments.length == 0;
      if (bare || arguments[0].equals("help")) {
        String[] asked =
            arguments.length > 1 ? new String[] {arguments[1], "-h"} : new String[] {"-h"};
        return commandLine(asked[0]).execute(asked);
      }
      return startsAWorkerAtOnce(arguments)
          ? checkEarly(arguments)
          : commandLine(arguments[0]).execute(arguments);
    } catch (InterruptedException | RuntimeException | Error failure) {
      return Failures.report(failure);
    }
  }

  /** Whether this is a check or a cost whose worker will have the default confinement. */
  private static boolean startsAWorkerAtOnce(String[] arguments) {
    for (String word : arguments) {
      if (word.startsWith("--sandbox") || word.startsWith("--worker-") || word.equals("--help")) {
        return false;
      }
    }
    return arguments[0].equals("check") || arguments[0].equals("cost");
  }

  /**
   * Only a kit caches a class archive. A platform runs once in a fresh container, so it does not.
   */
  private static int checkEarly(String[] arguments) throws InterruptedException {
    boolean archived =
        Main.class.getResource(
                "/" + CourseLayout.IN_JAR + CourseLayout.EXERCISES + "/" + CourseLayout.SEED)
            != null;
    for (String word : arguments) {
      archived &= !word.startsWith("--format") && !word.startsWith("--deadline");
    }
    OptionalInt status = QuickStart.run(List.of(arguments), archived);
    if (status.isPresent()) {
      return status.getAsInt();
    }
    EarlyStart.begin(Terminal::note);
    return commandLine(arguments[0]).execute(arguments);
  }

  // Reading a command's annotations takes time, so only the one that was named is read.
  static CommandLine commandLine(String first) {
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named =
        Audience.allCommands().stream()
            .filter(it -> it.getSimpleName().equalsIgnoreCase(first + "Command"))
            .toList();
    for (Class<?> command : named.isEmpty() ? Audience.allCommands() : named) {
      line.addSubcommand(command);
    }
    // Help lists the options as a command declares them, not by name.
    line.getSubcommands()
        .values()
        .forEach(it -> it.getCommandSpec().usageMessage().sortOptions(false));
    line.getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            help ->
                help.subcommands().size() > 1 ? Audience.commandList(help) : help.commandList());
    line.getCommandSpec().versionProvider(() -> new String[] {GraderBuild.version()});
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(Terminal.style().colour() ? Ansi.ON : Ansi.OFF))
        .setParameterExceptionHandler((mistake, arguments) -> Failures.report(mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure));
  }
}
