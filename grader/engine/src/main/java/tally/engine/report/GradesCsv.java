package tally.engine.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Adjustment;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.ExerciseStatistics;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;

/** The class as a spreadsheet: a row a student, a column an exercise. */
final class GradesCsv {
  /** Excel takes a file for UTF-8 only when it starts with this. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final String NOT_GRADED = "not graded";

  /** Where the list separator is a semicolon, Excel starts a cell after one too. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[=+\\-@＝＋－＠])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"]|^ | $");

  private GradesCsv() {}

  static String render(Results results, Map<String, String> pages) {
    List<ExerciseStatistics> standings = ExerciseStatistics.of(results);
    List<String> headings = new ArrayList<>(List.of("student"));
    standings.forEach(standing -> headings.add(text(standing.exercise().id())));
    boolean stepped =
        results.submissions().stream().anyMatch(SubmissionResult::goesBeyondExercises);
    boolean assigned = results.assignment() != null;
    headings.addAll(stepped ? List.of("exercises", "adjustments") : List.of());
    headings.addAll(List.of("total", "out of", "lms id", "late", "remarks", "page"));
    headings.addAll(assigned ? List.of("name", "group") : List.of());
    if (results.assignment() != null) {
      results.assignment().marks().forEach(mark -> headings.add(heading(mark.name(), headings)));
    }
    StringBuilder out = new StringBuilder(BYTE_ORDER_MARK);
    out.append(String.join(",", headings)).append("\r\n");
    for (SubmissionResult result : results.submissions()) {
      List<String> cells = new ArrayList<>(List.of(text(result.id())));
      standings.forEach(standing -> cells.add(score(standing.byStudent().get(result.id()))));
      FinalGrade grade = result.finalGrade();
      if (stepped) {
        cells.add(total(result, result.score(), result.maxScore()));
        BigDecimal steps = ScoreMath.sum(grade.adjustments(), Adjustment::points);
        cells.add(ScoreFormat.signed(steps).replace("+", ""));
      }
      cells.add(grade.score() == null ? "EX" : total(result, grade.score(), grade.maxScore()));
      cells.add(ScoreFormat.maximum(grade.maxScore()));
      cells.add(text(Objects.requireNonNullElse(result.lmsId(), "")));
      cells.add(result.late() == null ? "" : result.late() ? "yes" : "no");
      cells.add(text(remarks(result)));
      cells.add(text(pages.getOrDefault(result.id(), "")));
      if (assigned) {
        cells.add(text(Objects.requireNonNullElse(grade.name(), "")));
        cells.add(text(Objects.requireNonNullElse(grade.group(), "")));
      }
      grade.marks().forEach(mark -> cells.add(ScoreFormat.text(mark)));
      out.append(String.join(",", cells)).append("\r\n");
    }
    return out.toString();
  }

  /** A program that reads columns by name must not take a mark called "late" for the other one. */
  private static String heading(String mark, List<String> taken) {
    return text(taken.stream().anyMatch(mark::equalsIgnoreCase) ? mark + " (mark)" : mark);
  }

  private static String total(SubmissionResult result, BigDecimal score, BigDecimal most) {
    return ScoreFormat.isPending(result) ? NOT_GRADED : ScoreFormat.text(score, most);
  }

  private static String score(@Nullable ExerciseResult exercise) {
    if (exercise == null) {
      return "";
    }
    return ScoreFormat.isPending(exercise)
        ? NOT_GRADED
        : ScoreFormat.text(exercise.score(), exercise.maxScore());
  }

  private static String remarks(SubmissionResult result) {
    List<String> remarks = new ArrayList<>(result.attention());
    for (ExerciseResult exercise : result.exercises()) {
      if (exercise.status() != ExerciseStatus.GRADED) {
        remarks.add(exercise.id() + ": " + Wording.of(exercise.status()));
      }
      Wording.override(exercise).ifPresent(text -> remarks.add(exercise.id() + ": " + text));
    }
    if (result.finalGrade().workOf() == null) {
      remarks.add(0, "handed in nothing");
    }
    remarks.addAll(Wording.decisions(result.finalGrade()));
    // A cell holds 32,767 characters.
    return Printable.cut(String.join(" | ", remarks), 4000);
  }

  private static String text(String text) {
    String inert = FORMULA.matcher(Printable.line(text)).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
