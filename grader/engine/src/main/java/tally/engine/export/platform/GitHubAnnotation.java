package tally.engine.export.platform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ReportLine;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/**
 * A note that GitHub shows on a run, and on the student's line where there is one.
 *
 * @param place its file is a path from the root of the submission
 */
record GitHubAnnotation(String level, String title, String message, @Nullable Location place) {
  /** GitHub shows fewer than this for a step; the job summary has them all. */
  private static final int MOST = 50;

  private static final int LONGEST_MESSAGE = 4000;

  static List<GitHubAnnotation> of(SubmissionResult view) {
    return view.exercises().stream().flatMap(each -> of(each).stream()).limit(MOST).toList();
  }

  private static List<GitHubAnnotation> of(ExerciseResult exercise) {
    List<GitHubAnnotation> annotations = new ArrayList<>();
    boolean graded = exercise.status() == ExerciseStatus.GRADED;
    String title = exercise.id() + (graded ? "" : ": " + Wording.of(exercise.status()));
    for (Problem problem : exercise.problems()) {
      Location place = place(problem.location(), exercise);
      annotations.add(
          new GitHubAnnotation(
              "error", title, place == null ? problem.toString() : problem.message(), place));
    }
    if (!graded && annotations.isEmpty()) {
      annotations.add(
          new GitHubAnnotation(
              "error", title, Objects.requireNonNullElse(exercise.message(), title), null));
    }
    Set<String> said = new HashSet<>();
    for (ReportLine entry : ReportLine.of(exercise)) {
      String message = Objects.requireNonNullElse(entry.message(), entry.name());
      if (!entry.passed() && !entry.isFolded() && said.add(message)) {
        Location place = place(entry.first().location(), exercise);
        annotations.add(
            new GitHubAnnotation("error", exercise.id() + ": " + entry.name(), message, place));
      }
    }
    return annotations;
  }

  /** A location names its file without the folders. Of two such files, neither is blamed. */
  private static @Nullable Location place(@Nullable Location location, ExerciseResult exercise) {
    if (location == null) {
      return null;
    }
    List<TextFile> named =
        exercise.sources().stream()
            .filter(file -> file.fileName().equals(location.file()))
            .toList();
    return named.size() == 1 ? new Location(named.get(0).path(), location.line()) : null;
  }

  GitHubAnnotation under(String folder) {
    return place == null
        ? this
        : new GitHubAnnotation(
            level, title, message, new Location(folder + place.file(), place.line()));
  }

  String command() {
    StringBuilder out = new StringBuilder("::").append(level).append(' ');
    if (place != null) {
      out.append("file=").append(property(place.file())).append(',');
      out.append(place.line() > 0 ? "line=" + place.line() + "," : "");
    }
    out.append("title=").append(property(Printable.cut(title, 200))).append("::");
    return out.append(data(Printable.cut(Printable.text(message), LONGEST_MESSAGE))) + "\n";
  }

  private static String property(String text) {
    return data(Printable.line(text)).replace(":", "%3A").replace(",", "%2C");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\n", "%0A").replace("##[", "## [");
  }
}
