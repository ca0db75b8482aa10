package tally.cli.options;

import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.engine.assignment.AssignmentFile;
import tally.engine.authoring.kit.RecordedCourse;
import tally.engine.authoring.kit.Recorder;
import tally.engine.authoring.kit.Recorder.Audience;
import tally.engine.course.Course;
import tally.engine.grading.ChosenExercise;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.engine.report.summary.Wording;
import tally.protocol.job.JavaRelease;
import tally.protocol.util.UsageException;

/** The options that say what goes into a kit or bundle. */
public final class RecordingOptions {
  @Mixin AssignmentOption assignment = new AssignmentOption();

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The Java release that will grade the work. Default: the one that runs now.")
  int release = JavaRelease.RUNNING;

  @Mixin GraderOptions grading = new GraderOptions();

  public RecordedCourse record(Audience audience) throws GraderFault {
    if (release < JavaRelease.OLDEST) {
      throw new UsageException("--release must be " + JavaRelease.OLDEST + " or later.");
    }
    AssignmentFile file = assignment.read();
    Course opened = assignment.course(file);
    List<ChosenExercise> choices = assignment.choices(file, opened);
    List<ChosenExercise> all =
        opened.ids().stream().map(id -> new ChosenExercise(id, null)).toList();
    try (Grader grader = grading.open(opened, file)) {
      return new Recorder(opened, grader, release)
          .record(choices.isEmpty() ? all : choices, audience);
    }
  }

  public static String describe(RecordedCourse course) {
    String held = Wording.count(course.ids().size(), "exercise", "exercises");
    String withheld =
        course.withheld() == 0
            ? ""
            : "\nIt leaves out "
                + Wording.count(course.withheld(), "hidden check", "hidden checks")
                + ", since students can read what it holds. tally grade runs them all.";
    String java =
        "\nIt accepts code for Java %s (see --release), and runs on JDK %s or later."
            .formatted(course.release().grading(), course.release().needed());
    return held + " at seed " + course.seed() + "." + java + withheld;
  }
}
