package tally.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tally.cli.console.Terminal;
import tally.engine.assignment.AssignmentFile;
import tally.engine.course.Course;
import tally.engine.grading.Grader;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;
import tally.protocol.util.UsageException;

/** The options of every command that runs workers. */
public final class GraderOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the generated inputs. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Workers to run at once. Default: what the cores and memory allow.")
  @Nullable Integer jobs;

  @Option(
      names = "--sandbox",
      paramLabel = "MODE",
      description = "Run workers in bubblewrap: auto (where it works), require or off.")
  Sandbox sandbox = Sandbox.AUTO;

  @Option(
      names = "--worker-user",
      paramLabel = "NAME",
      description = "When run as root, run workers as this user; auto picks one.")
  @Nullable String user;

  @Option(
      names = "--worker-memory",
      paramLabel = "MB",
      description = "The memory of each worker. Default: 512.")
  int megabytes = WorkerOptions.DEFAULT_MEGABYTES;

  public Grader open(Course course) {
    return new Grader(course, options());
  }

  /** With the assignment's seed, unless the flag gives one. */
  public Grader open(Course course, @Nullable AssignmentFile assignment) {
    Grader.Options options = options();
    Long chosen = seed != null || assignment == null ? seed : assignment.seed();
    return new Grader(course, new Grader.Options(chosen, options.workers(), options.log()));
  }

  /** For one student's few jobs, which a second worker's cold start helps only on spare cores. */
  public Grader openForOne(Course course) {
    Grader.Options options = options();
    int spare = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    int workers = jobs == null ? Math.min(options.workers().jobs(), spare) : jobs;
    return new Grader(course, options.withJobs(workers));
  }

  public Grader.Options options() {
    requireCompiler();
    if (jobs != null && jobs < 1) {
      throw new UsageException("--jobs must be 1 or more, and not " + jobs + ".");
    }
    if (megabytes < WorkerOptions.LEAST_MEGABYTES) {
      throw new UsageException(
          "--worker-memory must be " + WorkerOptions.LEAST_MEGABYTES + " or more.");
    }
    int workers = jobs == null ? WorkerOptions.defaultJobs(megabytes) : jobs;
    return new Grader.Options(
        seed, new WorkerOptions(workers, sandbox, user, megabytes), Terminal::note);
  }

  /** Call this before anything parses Java. */
  public static void requireCompiler() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new UsageException(
          "The Java in "
              + System.getProperty("java.home")
              + " has no compiler. Tally needs a JDK, 17 or later: install one, and put it on the"
              + " PATH or in JAVA_HOME.");
    }
  }
}
