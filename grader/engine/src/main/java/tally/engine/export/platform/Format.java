package tally.engine.export.platform;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.protocol.util.UsageException;

/** The platforms whose result Tally writes. Each result is UTF-8 text that ends in a line feed. */
public enum Format {
  GRADESCOPE,
  PRAIRIELEARN,
  AUTOLAB,
  VPL,
  GITHUB,
  JUNIT_XML;

  public static Format named(String name) {
    for (Format format : values()) {
      if (format.toString().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new UsageException(
        "There is no format \"" + name + "\". Choose one of " + String.join(", ", names()) + ".");
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(Format::toString).toList();
  }

  /**
   * What to print for a run of one student. Pass the results unfiltered: hidden checks count
   * towards the score, and each writer withholds them in its platform's way.
   *
   * @param work the file or folder that was checked
   */
  public String render(Results results, Path work) {
    return render(results, work, System.getenv());
  }

  /** VPL reads its grade range from the environment, and GitHub the files to append to. */
  public String render(Results results, Path work, Map<String, String> environment) {
    if (results.submissions().size() != 1) {
      throw new IllegalArgumentException("A platform's result is about one submission.");
    }
    SubmissionResult result = results.submissions().get(0);
    return writer(work, environment).result(result);
  }

  /**
   * What to print when nothing could be graded, through no fault of the student's. Autolab accepts
   * a result only when it names a problem, so give the ids where known.
   */
  public String failure(String message, List<String> exerciseIds) {
    return failure(message, exerciseIds, System.getenv());
  }

  public String failure(String message, List<String> exerciseIds, Map<String, String> environment) {
    return writer(Path.of(""), environment).failure(message, exerciseIds);
  }

  private ResultWriter writer(Path work, Map<String, String> environment) {
    return switch (this) {
      case GRADESCOPE -> new GradescopeResults();
      case PRAIRIELEARN -> new PrairieLearnResults();
      case AUTOLAB -> new AutolabLog();
      case VPL -> new Vpl(environment);
      case GITHUB -> new GitHub(work, environment);
      case JUNIT_XML -> new JunitXml();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
