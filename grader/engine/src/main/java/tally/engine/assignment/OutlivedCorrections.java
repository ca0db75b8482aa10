package tally.engine.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FixedFile;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.CorrectionHistory.Entry;
import tally.engine.store.Enrolment;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;

/**
 * Finds the overrides and fixes that may have outlived their cause, by comparing what each was
 * first applied to with what it is applied to now.
 */
public final class OutlivedCorrections {
  private final Map<String, Entry> earlier = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /**
   * A correction that a person should look at again.
   *
   * @param subject names it. A row that settles these words keeps it, until the next change.
   * @param problem what has happened to it, in words that follow the subject
   */
  public record Doubt(String subject, String problem) {}

  public OutlivedCorrections(List<Entry> history) {
    history.forEach(entry -> earlier.putIfAbsent(entry.key(), entry));
  }

  /** Examines one student's corrections and fixes against the result that was measured. */
  public List<Doubt> examine(
      Enrolment student,
      SubmissionResult measured,
      List<AssignmentSummary.Mark> marks,
      List<Correction> corrections) {
    List<Doubt> doubts = new ArrayList<>();
    for (Correction row : corrections) {
      if (row.changesTheGrade() || row.place() != null) {
        String what = describe(row);
        Digest key = new Digest().add(row.student()).add(what).add(row.reason());
        long kept = timesKept(what, corrections);
        Entry now = now(row, keyOf(key, kept), measured, marks);
        String change = changeIn(now);
        if (change == null && kept == 0 && isAstray(row, measured)) {
          doubts.add(doubt(now, what, "names no one line of the graded files", "correct its line"));
        } else if (change != null) {
          doubts.add(doubt(now, what, change, "edit its reason to keep it"));
        } else {
          entries.add(first(now).doubting(null));
        }
      }
    }
    for (FixedFile fix : student.fixes()) {
      String what = "the fix to " + fix.path();
      Digest digest = new Digest().add(student.id()).add(fix.path()).add(fix.fixed());
      String key = keyOf(digest, timesKept(what, corrections));
      Entry now = new Entry(student.id(), key, fix.handedIn(), null, null, null);
      String change = changeIn(now);
      if (change != null) {
        doubts.add(doubt(now, what, change, "make it again from the new file"));
      } else {
        entries.add(first(now).doubting(null));
      }
    }
    return doubts;
  }

  /** What each correction was first applied to, with a doubt where that has changed. */
  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  private static long timesKept(String what, List<Correction> corrections) {
    return corrections.stream().filter(row -> row.settles() && row.reason().equals(what)).count();
  }

  /** One that was kept counts as new, like one that was edited. */
  private static String keyOf(Digest correction, long kept) {
    return (kept == 0 ? correction : correction.add(kept)).hex();
  }

  private static boolean isAstray(Correction row, SubmissionResult result) {
    return row.place() != null
        && row.place().line() > 0
        && FinalScore.commentOf(row).targetIn(result.exercises()).isEmpty();
  }

  private Entry first(Entry now) {
    return earlier.getOrDefault(now.key(), now);
  }

  private @Nullable String changeIn(Entry now) {
    Entry first = first(now);
    List<String> changes = new ArrayList<>();
    if (!first.work().equals(now.work())) {
      changes.add("the work has changed");
    }
    if (!shown(first.maxScore()).equals(shown(now.maxScore()))) {
      changes.add(
          "the points have gone from " + shown(first.maxScore()) + " to " + shown(now.maxScore()));
    } else if (!shown(first.measured()).equals(shown(now.measured()))) {
      changes.add(
          "the measured score has gone from %s to %s"
              .formatted(shown(first.measured()), shown(now.measured())));
    }
    return changes.isEmpty()
        ? null
        : "is still applied, but since it was written " + String.join(" and ", changes);
  }

  private Doubt doubt(Entry now, String what, String problem, String remedy) {
    String sentence =
        "%s: %s %s. Remove it, or %s.".formatted(now.student(), what, problem, remedy);
    entries.add(first(now).doubting(sentence));
    return new Doubt(what, problem);
  }

  private static Entry now(
      Correction row, String key, SubmissionResult result, List<AssignmentSummary.Mark> marks) {
    List<ExerciseResult> own =
        result.exercises().stream().filter(it -> it.id().equals(row.exercise())).toList();
    List<AssignmentSummary.Mark> mark =
        marks.stream().filter(it -> it.name().equals(row.exercise())).toList();
    List<ExerciseResult> covered = own.isEmpty() ? result.exercises() : own;
    Digest work = new Digest();
    covered.stream()
        .flatMap(exercise -> exercise.sources().stream())
        .map(TextFile::text)
        .sorted()
        .distinct()
        .forEach(work::add);
    BigDecimal most = ScoreMath.sum(covered, ExerciseResult::maxScore);
    if (own.isEmpty()) {
      most =
          mark.isEmpty()
              ? most.add(ScoreMath.sum(marks, AssignmentSummary.Mark::maxScore))
              : mark.get(0).maxScore();
    }
    // A mark or a deduction does not rest on what the checks found. Points given back do.
    boolean restsOnChecks =
        mark.isEmpty()
            && (row.score() != null || (row.adjust() != null && row.adjust().signum() > 0));
    return new Entry(
        row.student(),
        key,
        work.hex(),
        row.excused() || !row.changesTheGrade() ? null : ScoreMath.tidy(most),
        restsOnChecks ? ScoreMath.sum(covered, ExerciseResult::score) : null,
        null);
  }

  private static String describe(Correction row) {
    if (row.excused()) {
      return "the excuse";
    }
    Location place = row.place();
    String at =
        place == null ? "" : " at " + (place.file().isEmpty() ? "line " + place.line() : place);
    if (row.score() != null) {
      return "the override of " + row.exercise() + " to " + shown(row.score()) + at;
    }
    return row.adjust() == null
        ? "the comment" + at
        : "the adjustment of " + row.exercise() + " by " + ScoreMath.signed(row.adjust()) + at;
  }

  private static String shown(@Nullable BigDecimal points) {
    return points == null ? "none" : ScoreMath.plain(points);
  }
}
