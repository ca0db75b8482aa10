package tally.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.engine.course.Course;

/** {@code --exercises}, which every command takes. */
public final class CourseOption {
  @Option(
      names = "--exercises",
      paramLabel = "DIR",
      description = "A course of your own. Default: the built-in one.")
  @Nullable Path folder;

  public Course open() {
    return folder == null ? Course.builtIn() : Course.open(folder);
  }
}
