package tally.engine.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.StaffComment;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.LineSteps;
import tally.protocol.outcome.Profile;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;

/** A graded file, with each line's share of the steps and the staff's comments on it. */
public record SourceListing(TextFile file, List<Line> lines) {
  /**
   * A line of the file.
   *
   * @param anchor present when a failure, a compile error or a comment is about this line
   * @param blamed whether a failure or a compile error is
   * @param share of the steps, from 0 to 1
   */
  public record Line(
      int number,
      String text,
      @Nullable String anchor,
      boolean blamed,
      double share,
      @Nullable String call,
      List<StaffComment> comments) {
    public int percent() {
      return (int) Math.round(100 * share);
    }

    public String shareText() {
      return share == 0 ? "" : percent() == 0 ? "<1%" : percent() + "%";
    }

    @Nullable String style() {
      String classes = ((share >= 0.1 ? "hot" : "") + (blamed ? " blamed" : "")).strip();
      return classes.isEmpty() ? null : classes;
    }
  }

  /** The check whose steps the lines share: one that went wrong, if there is one. */
  static Optional<CheckResult> profiled(ExerciseResult exercise) {
    return exercise.checks().stream()
        .filter(check -> check.profile() != null && !check.profile().lines().isEmpty())
        .min(Comparator.comparing(check -> check.status() == CheckStatus.PASSED));
  }

  /** A file that has only steps beside it. */
  static SourceListing of(TextFile file, List<LineSteps> steps) {
    double total = Math.max(1, steps.stream().mapToDouble(LineSteps::steps).sum());
    List<Line> lines = new ArrayList<>();
    for (String text : file.text().lines().toList()) {
      Location here = new Location(file.fileName(), lines.size() + 1);
      Optional<LineSteps> own = steps.stream().filter(it -> it.location().equals(here)).findFirst();
      double share = own.map(it -> it.steps() / total).orElse(0.0);
      String call = own.map(LineSteps::libraryCall).orElse(null);
      lines.add(new Line(here.line(), text, null, false, share, call, List.of()));
    }
    return new SourceListing(file, lines);
  }

  /** The comments are those on any of the student's exercises, by the file that each is in. */
  public static List<SourceListing> of(
      String anchor,
      ExerciseResult exercise,
      Map<StaffComment.Target, List<StaffComment>> comments) {
    List<LineSteps> steps =
        profiled(exercise).map(CheckResult::profile).map(Profile::lines).orElse(List.of());
    Set<@Nullable Location> blamed = new HashSet<>();
    exercise.problems().forEach(problem -> blamed.add(problem.location()));
    exercise.checks().stream()
        .filter(check -> check.status() != CheckStatus.PASSED)
        .forEach(check -> blamed.add(check.location()));
    Map<Location, LineSteps> spent = new HashMap<>();
    steps.forEach(line -> spent.put(line.location(), line));
    double total = Math.max(1, steps.stream().mapToDouble(LineSteps::steps).sum());
    List<SourceListing> listings = new ArrayList<>();
    for (TextFile file : exercise.sources()) {
      String name = file.fileName();
      // A location has no folders, so it cannot tell two files of one name apart.
      boolean unique =
          exercise.sources().stream().filter(other -> other.fileName().equals(name)).count() == 1;
      List<Line> lines = new ArrayList<>();
      for (String text : file.text().lines().toList()) {
        int number = lines.size() + 1;
        Location location = new Location(name, number);
        LineSteps own = unique ? spent.get(location) : null;
        boolean marked = unique && blamed.contains(location);
        List<StaffComment> here =
            comments.getOrDefault(new StaffComment.Target(exercise.id(), file), List.of()).stream()
                .filter(it -> it.place() != null && it.place().line() == number)
                .toList();
        lines.add(
            new Line(
                number,
                text,
                marked || !here.isEmpty()
                    ? anchor + "-file-" + (listings.size() + 1) + "-line-" + number
                    : null,
                marked,
                own == null ? 0 : own.steps() / total,
                own == null ? null : own.libraryCall(),
                here));
      }
      listings.add(new SourceListing(file, lines));
    }
    return listings;
  }
}
