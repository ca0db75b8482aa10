package tally.engine.export.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import tally.engine.io.DiskFile;
import tally.engine.model.SubmissionResult;
import tally.engine.report.StudentView;
import tally.engine.report.summary.ScoreFormat;

/**
 * GitHub Actions: the report and annotations in the log, the job summary, and the step output
 * {@code result} that the Classroom reporter reads.
 */
final class GitHub implements ResultWriter {
  private final Path work;
  private final Map<String, String> environment;
  private final StringBuilder log = new StringBuilder();

  GitHub(Path work, Map<String, String> environment) {
    this.work = work;
    this.environment = environment;
  }

  @Override
  public String result(SubmissionResult result) {
    SubmissionResult view = StudentView.of(result);
    List<String> report = Feedback.report(view);
    report.forEach(line -> log.append(inert(line)).append('\n'));
    String folder = folderInRepository();
    GitHubAnnotation.of(view).forEach(annotation -> log.append(annotation.under(folder).command()));
    String score = ScoreFormat.outOf(result);
    log.append(new GitHubAnnotation("notice", "Tally", "Score: " + score, null).command());
    append("GITHUB_STEP_SUMMARY", JobSummary.of(score, view, report));
    append("GITHUB_OUTPUT", "result=" + ClassroomResult.of(result, view) + "\n");
    return log.toString();
  }

  @Override
  public String failure(String message, List<String> exerciseIds) {
    String text = Feedback.failure(message);
    log.append(new GitHubAnnotation("error", "Tally: not graded", text, null).command());
    append("GITHUB_STEP_SUMMARY", JobSummary.failure(text));
    append("GITHUB_OUTPUT", "result=" + ClassroomResult.failure(text) + "\n");
    return log.toString();
  }

  /**
   * The runner obeys a line that starts with {@code ::} after any white space, and the older form
   * {@code ##[command]} anywhere in a line.
   */
  static String inert(String line) {
    return ("| " + line).stripTrailing().replace("##[", "## [");
  }

  /** What leads from the checkout's root to the files of the submission: "" or "lab/src/". */
  private String folderInRepository() {
    Path root =
        Path.of(environment.getOrDefault("GITHUB_WORKSPACE", "")).toAbsolutePath().normalize();
    Path checked = work.toAbsolutePath().normalize();
    Path folder = DiskFile.exists(checked) ? checked.getParent() : checked;
    StringBuilder path = new StringBuilder();
    if (folder != null && folder.startsWith(root) && !folder.equals(root)) {
      root.relativize(folder).forEach(name -> path.append(name).append('/'));
    }
    return path.toString();
  }

  private void append(String variable, String text) {
    String file = environment.getOrDefault(variable, "");
    if (file.isEmpty()) {
      return;
    }
    try {
      Files.writeString(Path.of(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException | InvalidPathException e) {
      // The log still holds the whole result.
      String message = "Could not write to " + variable + ": " + e.getMessage();
      log.append(new GitHubAnnotation("warning", "Tally", message, null).command());
    }
  }
}
