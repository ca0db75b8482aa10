package tally.engine.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.FinalScore;
import tally.engine.assignment.OutlivedCorrections;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.MarkResult;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.Concern;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.protocol.source.TextFile;

/**
 * What a marker opens: one submission, with all that has been decided about it. A group's work is
 * marked once, for all its members.
 *
 * @param number its place in the class, from 1, which stands for the name when names are hidden
 * @param results each member's, in the order of {@code members}
 */
public record Work(
    String key,
    int number,
    List<Enrolment> members,
    List<SubmissionResult> results,
    List<Row> rows,
    List<Decision> decisions,
    List<OpenNote> notes) {

  /** A row as it was typed, and as it counts for one member. */
  public record Row(Correction typed, Correction applied, boolean mine) {}

  /**
   * One decision, which the file may hold as a row for each member.
   *
   * @param applied as it counts, with a rubric item's points and words
   * @param rows as they stand in the file
   * @param mine whether that file is this marker's
   */
  public record Decision(
      String id, Correction applied, List<Correction> rows, List<String> students, boolean mine) {}

  /**
   * Something that needs a person.
   *
   * @param settledBy the reason of the row that would settle it; null when only a score can
   */
  public record OpenNote(
      Concern.Kind kind, String text, @Nullable String settledBy, List<String> students) {
    public String id() {
      return GradedClass.keyOf(text);
    }
  }

  static Work of(
      GradedClass.HandIn handIn,
      int number,
      List<AssignmentSummary.Mark> marks,
      List<Row> rows,
      OutlivedCorrections outlived) {
    List<SubmissionResult> results = new ArrayList<>();
    Map<String, Decision> decisions = new LinkedHashMap<>();
    Map<String, OpenNote> notes = new LinkedHashMap<>();
    for (Enrolment member : handIn.members()) {
      List<Row> theirs =
          rows.stream().filter(it -> it.applied().student().equals(member.id())).toList();
      List<Correction> own = theirs.stream().map(Row::applied).toList();
      SubmissionResult result = FinalScore.of(member, handIn.measured(), marks, own);
      results.add(result);
      addDecisions(theirs, decisions);
      for (OpenNote note :
          notesOf(result, outlived.examine(member, handIn.measured(), marks, own))) {
        notes.computeIfAbsent(note.text(), unused -> note).students().add(member.id());
      }
    }
    return new Work(
        handIn.key(),
        number,
        handIn.members(),
        results,
        rows,
        List.copyOf(decisions.values()),
        List.copyOf(notes.values()));
  }

  private static void addDecisions(List<Row> rows, Map<String, Decision> all) {
    Map<Correction, Integer> repeats = new HashMap<>();
    for (Row match : rows) {
      Correction applied = match.applied();
      Correction content = applied.about("", applied.exercise());
      String id = GradedClass.keyOf(content + " " + repeats.merge(content, 1, Integer::sum));
      Correction row = match.typed();
      Decision decision =
          all.computeIfAbsent(
              id,
              key -> new Decision(id, applied, new ArrayList<>(), new ArrayList<>(), match.mine()));
      decision.students().add(applied.student());
      // A row that names the group reaches every member.
      if (!decision.rows().contains(row)) {
        decision.rows().add(row);
      }
    }
  }

  private static List<OpenNote> notesOf(
      SubmissionResult result, List<OutlivedCorrections.Doubt> doubts) {
    List<OpenNote> notes = new ArrayList<>();
    for (Concern concern : Concern.of(List.of(result))) {
      if (concern.kind() != Concern.Kind.MARK) {
        String settledBy = concern.kind() == Concern.Kind.GRADER_ERROR ? null : concern.text();
        notes.add(new OpenNote(concern.kind(), concern.text(), settledBy, new ArrayList<>()));
      }
    }
    for (OutlivedCorrections.Doubt doubt : doubts.stream().distinct().toList()) {
      String text = "T" + doubt.subject().substring(1) + " " + doubt.problem() + ".";
      notes.add(new OpenNote(Concern.Kind.STALE, text, doubt.subject(), new ArrayList<>()));
    }
    return notes;
  }

  /** The first member's result. The others have the same work, but may have other grades. */
  public SubmissionResult result() {
    return results.get(0);
  }

  public List<String> ids() {
    return members.stream().map(Enrolment::id).toList();
  }

  /** The id of the member at this place, or all of them for a place that there is not. */
  public List<String> ids(int member) {
    return member < 0 || member >= members.size() ? ids() : List.of(ids().get(member));
  }

  public boolean wasHandedIn() {
    return members.get(0).workOf() != null;
  }

  /** With marks to give, until all are given. With none, until anything has been decided. */
  public boolean isLeftToMark() {
    List<MarkResult> marks =
        results.stream().flatMap(result -> result.finalGrade().marks().stream()).toList();
    return marks.isEmpty()
        ? wasHandedIn() && decisions.isEmpty()
        : marks.stream().anyMatch(MarkResult::pending);
  }

  /** Names a graded file by its content too, so that a page of older work cannot point into it. */
  public static String keyOf(TextFile file) {
    return GradedClass.keyOf(file.path() + "\n" + file.text());
  }
}
