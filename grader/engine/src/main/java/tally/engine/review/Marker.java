package tally.engine.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.OverridesEditor.Change;
import tally.engine.model.ScoreMath;
import tally.engine.model.StaffComment;
import tally.engine.report.summary.FailureGroup;
import tally.engine.store.Correction;
import tally.engine.store.Shard;
import tally.engine.text.Printable;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** Turns what a marker does into changes of rows. */
public final class Marker {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{0,6})?|[.,]\\d{1,6}");

  /**
   * A comment or a deduction, as it was typed.
   *
   * @param about an exercise, a mark or the total
   * @param pointsOff empty for none. With a plus sign, the points are added.
   * @param item the name of an item of the rubric, or empty
   */
  public record Remark(String about, String pointsOff, String item, String text) {
    Correction to(String student, @Nullable Location place) {
      Correction row =
          Correction.of(student, about, text.replace("\r", "").strip()).withPlace(place);
      String points = pointsOff.strip();
      if (!item.isEmpty()) {
        return row.withItem(item);
      } else if (text.isBlank()) {
        throw new UsageException("Write a comment. The student will read it.");
      } else if (points.isEmpty()) {
        return row;
      }
      BigDecimal size = number(points.replaceFirst("^[-+−–]\\h*", ""));
      return size.signum() == 0
          ? row
          : row.withAdjust(points.startsWith("+") ? size : size.negate());
    }
  }

  private Marker() {}

  /** Gives the remark to these members, at a line if there is one. */
  public static List<Change> add(List<String> students, Remark remark, @Nullable Location place) {
    return students.stream().map(id -> new Change(null, remark.to(id, place))).toList();
  }

  /**
   * Gives the remark to all of a group, but for those who have it already.
   *
   * @param beside whether it goes beside the line that each one's failure names
   */
  public static List<Change> addToAll(
      MarkedClass marked, FailureGroup group, Remark remark, boolean beside) {
    List<Change> changes = new ArrayList<>();
    for (FailureGroup.Failure failure : group.failures()) {
      Work work = marked.find(failure.student()).orElseThrow();
      List<String> students = new ArrayList<>(work.ids());
      Correction wanted = remark.to("", null);
      work.decisions().stream()
          .filter(it -> isAlike(it, wanted))
          .forEach(it -> students.removeAll(it.students()));
      changes.addAll(add(students, remark, beside ? placeOf(failure, work) : null));
    }
    return changes;
  }

  private static boolean isAlike(Work.Decision decision, Correction wanted) {
    Correction applied = decision.applied();
    return wanted.item() != null
        ? wanted.item().equals(applied.item()) && wanted.exercise().equals(applied.exercise())
        : wanted.equals(wordingOf(applied));
  }

  private static @Nullable Location placeOf(FailureGroup.Failure failure, Work work) {
    Location line = failure.location();
    StaffComment there = new StaffComment(failure.result().id(), "", line, null);
    return there.targetIn(work.result().exercises()).isPresent() ? line : null;
  }

  /** What is the same of a remark wherever it is given, and to whom. */
  public static Correction wordingOf(Correction row) {
    return row.about("", row.exercise()).withPlace(null).withSource(null);
  }

  /** The line, with as much of its file's path as it takes to find it again. */
  public static Location place(Work work, String fileKey, int line) {
    List<TextFile> files =
        work.result().exercises().stream().flatMap(it -> it.sources().stream()).distinct().toList();
    TextFile file =
        files.stream()
            .filter(it -> Work.keyOf(it).equals(fileKey))
            .filter(it -> line >= 1 && line <= it.text().lines().count())
            .findFirst()
            .orElseThrow(() -> new UsageException("This work was graded again, and has changed."));
    boolean alone =
        files.stream().filter(it -> it.fileName().equalsIgnoreCase(file.fileName())).count() == 1;
    return new Location(alone ? file.fileName() : file.path(), line);
  }

  /** Rewrites the decisions, each in its own place. */
  public static List<Change> edit(List<Work.Decision> decisions, Remark remark) {
    return decisions.stream()
        .flatMap(decision -> rowsOf(decision).stream())
        .map(
            row ->
                new Change(
                    row,
                    remark
                        .to(row.student(), row.place())
                        .withScore(row.score())
                        .withExcuse(row.excused())))
        .filter(change -> !Objects.equals(change.before(), change.after()))
        .toList();
  }

  /** This marker's decisions in the whole class that say the same as this one. */
  public static List<Work.Decision> alike(MarkedClass marked, Work.Decision decision) {
    Correction wording = wordingOf(decision.applied());
    return marked.works(Shard.WHOLE).stream()
        .flatMap(work -> work.decisions().stream())
        .filter(it -> it.mine() && wordingOf(it.applied()).equals(wording))
        .toList();
  }

  public static List<Change> remove(Work.Decision decision) {
    return rowsOf(decision).stream().map(row -> new Change(row, null)).toList();
  }

  /**
   * Sets or clears the score of an exercise, a mark or the total, for these members.
   *
   * @param was the score that the marker saw, which another tab may have changed since
   */
  public static List<Change> score(
      Work work, List<String> students, String about, String typed, String was) {
    if (!scoreOf(work, students, about).equals(was)) {
      throw new UsageException(
          "The score for " + about + " was changed elsewhere. Enter yours again to replace it.");
    }
    boolean excused = typed.strip().matches("(?i)ex|excused");
    BigDecimal score = excused || typed.isBlank() ? null : number(typed.strip());
    List<String> without = new ArrayList<>(students);
    List<Change> changes = new ArrayList<>();
    for (Work.Decision decision : scores(work, students, about)) {
      for (Correction row : rowsOf(decision)) {
        boolean shared = decision.rows().size() < decision.students().size();
        if (shared && !students.containsAll(decision.students())) {
          throw new UsageException("One row sets this score for the whole group. Clear it first.");
        }
        if (shared || students.contains(decision.students().get(decision.rows().indexOf(row)))) {
          Correction next = row.withScore(score).withExcuse(excused);
          boolean empty = !next.changesTheGrade() && next.reason().isEmpty();
          changes.add(new Change(row, empty ? null : next));
        }
      }
      without.removeAll(decision.students());
    }
    for (String student : typed.isBlank() ? List.<String>of() : without) {
      changes.add(
          new Change(null, Correction.of(student, about, "").withScore(score).withExcuse(excused)));
    }
    changes.removeIf(change -> Objects.equals(change.before(), change.after()));
    return changes;
  }

  /** The decisions that set this score for any of these members. */
  public static List<Work.Decision> scores(Work work, List<String> students, String about) {
    return work.decisions().stream()
        .filter(it -> it.applied().setsTheScore() && it.applied().exercise().equals(about))
        .filter(it -> !Collections.disjoint(it.students(), students))
        .toList();
  }

  /** The score that was set for all these members; empty when they have none, or differ. */
  public static String scoreOf(Work work, List<String> students, String about) {
    List<Work.Decision> set = scores(work, students, about);
    List<String> texts =
        set.stream()
            .map(Work.Decision::applied)
            .map(row -> row.score() == null ? "EX" : ScoreMath.plain(row.score()))
            .distinct()
            .toList();
    boolean all = set.stream().flatMap(it -> it.students().stream()).toList().containsAll(students);
    return all && texts.size() == 1 ? texts.get(0) : "";
  }

  /** Says that a person has dealt with the note, wherever these works have it. */
  public static List<Change> settle(List<Work> works, String noteId) {
    List<Change> changes = new ArrayList<>();
    for (Work work : works) {
      for (Work.OpenNote note : work.notes()) {
        if (note.id().equals(noteId) && note.settledBy() != null) {
          changes.addAll(settled(note.students(), note.settledBy()));
        }
      }
    }
    return changes;
  }

  /** Ticks off work that has no marks to give and needs no comment. */
  public static List<Change> tickOff(Work work) {
    return work.isLeftToMark() ? settled(work.ids(), "Read, with nothing to add.") : List.of();
  }

  private static List<Change> settled(List<String> students, String note) {
    String subject = Correction.SETTLED.strip();
    return students.stream().map(id -> new Change(null, Correction.of(id, subject, note))).toList();
  }

  private static List<Correction> rowsOf(Work.Decision decision) {
    if (!decision.mine()) {
      throw new UsageException(
          "That was decided in " + decision.applied().source() + ". Change it there.");
    }
    return decision.rows();
  }

  private static BigDecimal number(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new UsageException(
          "\"" + Printable.cut(text, 40) + "\" is not a number of points, such as 2 or 0.5.");
    }
    return new BigDecimal(text.replace(',', '.'));
  }
}
