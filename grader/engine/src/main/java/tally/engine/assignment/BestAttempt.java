package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import tally.engine.model.ScoreMath;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Enrolment;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.SourceFile;

/** The rule that the attempt counts which earns most after its penalty. */
public final class BestAttempt {
  /**
   * A student's work as it stood after one attempt.
   *
   * @param number from 1
   */
  public record Candidate(int number, Submission work, Enrolment.Lateness lateness) {}

  private BestAttempt() {}

  /** The work after each attempt that changed what is graded, oldest first. */
  static List<Candidate> candidates(
      Submission work,
      Function<Submission, List<SourceFile>> graded,
      Function<Submission, Enrolment.Lateness> lateness) {
    List<Candidate> candidates = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>(Set.of(List.of()));
    for (int number = 1; number <= work.origin().attempts().size(); number++) {
      int attempts = number;
      Submission then =
          work.withFiles(
              work.files().stream().filter(it -> work.origin().attemptOf(it) < attempts).toList());
      if (seen.add(graded.apply(then).stream().map(it -> it.file().text()).toList())) {
        candidates.add(new Candidate(number, then, lateness.apply(then)));
      }
    }
    return candidates;
  }

  /**
   * The work to grade, with a note on what each attempt earns. Of equals, the later counts.
   *
   * @param measured the result of each candidate
   */
  public static Submission choose(List<Candidate> candidates, List<SubmissionResult> measured) {
    Candidate best = candidates.get(0);
    BigDecimal most = BigDecimal.ZERO;
    List<String> earnings = new ArrayList<>();
    List<String> attention = new ArrayList<>(best.work().attention());
    for (int i = 0; i < candidates.size(); i++) {
      Candidate candidate = candidates.get(i);
      SubmissionResult result = measured.get(i);
      BigDecimal earned = result.score().subtract(candidate.lateness().penaltyOn(result.score()));
      earnings.add("attempt " + candidate.number() + " earns " + ScoreMath.plain(earned));
      if (result.exercises().stream().anyMatch(it -> it.status() == ExerciseStatus.GRADER_ERROR)) {
        attention.add(
            "The grader failed on attempt "
                + candidate.number()
                + ", which may be the best. Grade again.");
      }
      if (earned.compareTo(most) >= 0) {
        most = earned;
        best = candidate;
      }
    }
    Submission work = best.work();
    List<String> notes = new ArrayList<>(work.notes());
    notes.add(
        "Attempt %d counts, as the best. After any late penalty, %s."
            .formatted(best.number(), String.join(", ", earnings)));
    return new Submission(
        work.id(), work.lmsId(), work.late(), work.files(), notes, attention, work.origin());
  }
}
