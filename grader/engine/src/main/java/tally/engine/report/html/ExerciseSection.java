package tally.engine.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.StaffComment;
import tally.engine.report.summary.ReportLine;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Profile;
import tally.protocol.source.Location;

/**
 * One exercise on a student's page.
 *
 * @param trees the student's and then the reference's, where each recurses
 * @param profiled the name of the check that the listings' shares come from
 */
record ExerciseSection(
    String anchor,
    String title,
    ExerciseResult exercise,
    List<ReportLine> entries,
    List<Plot> plots,
    List<RecursionTreeChart> trees,
    List<SourceListing> listings,
    @Nullable String profiled) {
  private static final int MOST_PLOTS = 6;

  static ExerciseSection of(
      String anchor,
      String title,
      ExerciseResult exercise,
      Map<StaffComment.Target, List<StaffComment>> comments) {
    // The checks that went wrong are the ones to explain.
    List<CheckResult> byInterest =
        exercise.checks().stream()
            .sorted(Comparator.comparing(check -> check.status() == CheckStatus.PASSED))
            .toList();
    Optional<CheckResult> recursive =
        first(byInterest, profile -> hasRecurrenceOf(exercise, profile))
            .or(() -> first(byInterest, profile -> profile.recursion() != null))
            .or(() -> first(byInterest, profile -> profile.referenceRecursion() != null));
    return new ExerciseSection(
        anchor,
        title,
        exercise,
        ReportLine.of(exercise),
        byInterest.stream().flatMap(check -> Plot.of(check).stream()).limit(MOST_PLOTS).toList(),
        recursive.map(RecursionTreeChart::of).orElse(List.of()),
        SourceListing.of(anchor, exercise, comments),
        SourceListing.profiled(exercise).map(CheckResult::name).orElse(null));
  }

  private static Optional<CheckResult> first(List<CheckResult> checks, Predicate<Profile> wanted) {
    return checks.stream()
        .filter(check -> check.profile() != null && wanted.test(check.profile()))
        .findFirst();
  }

  private static boolean hasRecurrenceOf(ExerciseResult exercise, Profile profile) {
    return profile.recursion() != null
        && Objects.equals(profile.recursion().recurrence(), exercise.recurrence());
  }

  /** The fragment that leads to a line of the listings, when that line is among them. */
  @Nullable String link(@Nullable Location location) {
    return listings.stream()
        .filter(listing -> location != null && listing.file().fileName().equals(location.file()))
        .flatMap(listing -> listing.lines().stream())
        .filter(line -> location != null && line.number() == location.line())
        .map(SourceListing.Line::anchor)
        .filter(Objects::nonNull)
        .findFirst()
        .map(anchor -> "#" + anchor)
        .orElse(null);
  }

  Stream<SourceListing.Line> commented() {
    return listings.stream()
        .flatMap(it -> it.lines().stream())
        .filter(it -> !it.comments().isEmpty());
  }
}
