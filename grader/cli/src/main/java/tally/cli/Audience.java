package tally.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/**
 * Every command, under those who use it. The command {@code foo} is the class {@code FooCommand}.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of cannot change.
enum Audience {
  STUDENTS(
      "For students",
      CheckCommand.class,
      DebugCommand.class,
      CostCommand.class,
      ListCommand.class,
      ShowCommand.class),
  TAS(
      "For TAs",
      GradeCommand.class,
      MergeCommand.class,
      ReviewCommand.class,
      GradebookCommand.class,
      FeedbackCommand.class),
  INSTRUCTORS(
      "For instructors",
      NewCommand.class,
      ImportCommand.class,
      IdeCommand.class,
      VerifyCommand.class,
      HuntCommand.class,
      KitCommand.class,
      BundleCommand.class),
  EVERYONE("For everyone", CompletionCommand.class);

  private final String heading;
  private final List<Class<?>> commands;

  Audience(String heading, Class<?>... commands) {
    this.heading = heading;
    this.commands = List.of(commands);
  }

  static List<Class<?>> allCommands() {
    return Stream.of(values()).flatMap(audience -> audience.commands.stream()).toList();
  }

  /** The help's list of commands, under a heading for each audience. */
  static String commandList(Help help) {
    // One table for all keeps the descriptions in one column.
    String list = help.commandList();
    for (Audience audience : values()) {
      String first = audience.commands.get(0).getAnnotation(Command.class).name();
      list =
          list.replaceFirst(
              "(?m)^(?=  (\\e\\[[\\d;]*m)*" + first + "\\b)",
              help.createHeading("%n" + audience.heading + ":%n"));
    }
    return list;
  }
}
