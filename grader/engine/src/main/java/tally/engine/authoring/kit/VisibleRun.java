package tally.engine.authoring.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tally.engine.authoring.redact.VisibleSources;
import tally.engine.grading.Grader;
import tally.engine.pool.GraderFault;
import tally.protocol.exercise.CheckLibrary;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Outcome;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.PreparedExercise;
import tally.protocol.job.Recording;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/**
 * Cuts an exercise down to its visible checks, and proves that they run as they do beside the
 * hidden ones.
 */
final class VisibleRun {
  private final Grader grader;
  private final Exercise exercise;
  private final PreparedExercise whole;
  private final VisibleSources sources;
  private Map<String, byte[]> resources;

  VisibleRun(Grader grader, Exercise exercise, PreparedExercise whole) {
    this.grader = grader;
    this.exercise = exercise;
    this.whole = whole;
    this.sources = VisibleSources.of(exercise, whole.plan());
    this.resources = exercise.resources();
  }

  Exercise cutDown() throws GraderFault {
    Optional<String> difference = difference(resources);
    if (difference.isPresent()) {
      throw new UsageException(
          "%s: the visible checks must work without the hidden ones, but %s\nDo they share state, or reach a member by reflection alone?"
              .formatted(exercise.id(), difference.get()));
    }
    if (whole.plan().stream().anyMatch(check -> check.visibility() != Visibility.VISIBLE)) {
      dropUnneeded(resources.keySet().stream().filter(name -> !sources.mention(name)).toList());
    }
    return with(resources);
  }

  /** A resource's name may be computed, so only a trial tells whether it is needed. */
  private void dropUnneeded(List<String> names) throws GraderFault {
    Map<String, byte[]> fewer = new TreeMap<>(resources);
    names.forEach(fewer::remove);
    if (difference(fewer).isEmpty()) {
      resources = fewer;
    } else if (names.size() > 1) {
      dropUnneeded(names.subList(0, names.size() / 2));
      dropUnneeded(names.subList(names.size() / 2, names.size()));
    }
  }

  private Optional<String> difference(Map<String, byte[]> kept) throws GraderFault {
    PreparedExercise part;
    try {
      part = grader.prepare(with(kept));
    } catch (UsageException e) {
      return Optional.of("they cannot run: " + e.getMessage());
    }
    return whole.plan().stream()
        .filter(check -> check.visibility() == Visibility.VISIBLE)
        .filter(check -> !trace(whole, check).equals(trace(part, check)))
        .map(check -> "\"" + check.name() + "\" goes differently.")
        .findFirst();
  }

  /** All that decides a check's verdict: its case, its status and the reference's answers. */
  private static List<Object> trace(PreparedExercise run, PlannedCheck check) {
    List<Object> trace = new ArrayList<>();
    trace.add(
        run.plan().stream()
            .filter(it -> it.id().equals(check.id()))
            .map(PlannedCheck::name)
            .toList());
    List<CheckStatus> status =
        run.referenceOutcomes().stream()
            .filter(outcome -> outcome.checkId().equals(check.id()))
            .map(Outcome::status)
            .toList();
    trace.add(status);
    Recording recording = run.recordings().get(check.id());
    trace.add(recording == null ? Map.of() : recording.answers());
    return trace;
  }

  private Exercise with(Map<String, byte[]> kept) {
    Digest digest = new Digest().add(exercise.digest()).add(sources.checks().toString());
    digest.add(sources.library().toString()).add(new TreeMap<>(kept).keySet().toString());
    return exercise.withChecks(
        sources.checks(),
        kept,
        new CheckLibrary(sources.library(), exercise.library().jars()),
        digest.hex());
  }
}
