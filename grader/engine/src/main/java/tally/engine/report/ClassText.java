package tally.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.engine.model.ExerciseResult;
import tally.engine.model.FinalGrade;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.SubmissionResult;
import tally.engine.report.ConsoleStyle.Ink;
import tally.engine.report.TextGrid.Cell;
import tally.engine.report.TextGrid.Column;
import tally.engine.report.summary.Concern;
import tally.engine.report.summary.ExerciseStatistics;
import tally.engine.report.summary.ScoreFormat;
import tally.engine.report.summary.Wording;
import tally.engine.text.Printable;
import tally.protocol.outcome.ExerciseStatus;

/**
 * Renders the class table for a terminal. What needs a person comes last, so that it does not
 * scroll out of sight.
 */
final class ClassText {
  private static final int WIDTH = 110;
  private static final int NAME_WIDTH = 48;
  private static final int MOST_CONCERNS = 20;
  private static final int MOST_NAMES = 5;

  private final Results results;
  private final ConsoleStyle style;
  private final List<ExerciseStatistics> standings;
  private final StringBuilder out = new StringBuilder();

  ClassText(Results results, ConsoleStyle style) {
    this.results = results;
    this.style = style;
    this.standings = ExerciseStatistics.of(results);
  }

  String render() {
    Column names = Column.of("student", each(this::name));
    Column totals = Column.of("total", each(ClassText::total));
    List<Column> whole = new ArrayList<>(List.of(names));
    standings.forEach(statistics -> whole.add(scores(statistics, id(statistics), false)));
    whole.add(totals);
    boolean numbered = standings.size() > 1 && TextGrid.width(whole) > WIDTH;
    if (numbered) {
      bands(names, totals);
    } else {
      out.append(TextGrid.render(whole, style));
    }
    exercises(numbered);
    overrides();
    adjustments();
    sameWork();
    concerns();
    return out.toString();
  }

  /** Too many exercises to name in the headings: they go by number, as many a table as fit. */
  private void bands(Column names, Column totals) {
    List<Column> band = new ArrayList<>(List.of(names, totals));
    for (int i = 0; i < standings.size(); i++) {
      Column column = scores(standings.get(i), "#" + (i + 1), true);
      band.add(column);
      if (band.size() > 3 && TextGrid.width(band) > WIDTH) {
        out.append(TextGrid.render(band.subList(0, band.size() - 1), style)).append('\n');
        band = new ArrayList<>(List.of(names, column));
      }
    }
    out.append(TextGrid.render(band, style));
    Set<String> key = new LinkedHashSet<>();
    for (ExerciseStatus status : ExerciseStatus.values()) {
      if (status != ExerciseStatus.GRADED) {
        key.add(abbreviation(status) + " " + Wording.of(status));
      }
    }
    out.append(style.paint(Ink.FAINT, String.join("   ", key))).append('\n');
  }

  private Column scores(ExerciseStatistics statistics, String heading, boolean brief) {
    return Column.of(
        heading, each(result -> score(statistics.byStudent().get(result.id()), brief)));
  }

  private static Cell score(@Nullable ExerciseResult exercise, boolean brief) {
    if (exercise == null) {
      return new Cell("");
    }
    String score = ScoreFormat.text(exercise.score(), exercise.maxScore());
    if (brief && score.endsWith(".0")) {
      score = score.substring(0, score.length() - 2);
    }
    if (exercise.override() != null) {
      return new Cell("*" + score, Ink.YELLOW);
    }
    ExerciseStatus status = exercise.status();
    if (status == ExerciseStatus.GRADED) {
      return new Cell(score, ScoreFormat.isFull(exercise) ? Ink.GREEN : Ink.NONE);
    }
    return new Cell(
        brief ? abbreviation(status) : Wording.of(status),
        status == ExerciseStatus.MISSING ? Ink.FAINT : Ink.RED);
  }

  private static String abbreviation(ExerciseStatus status) {
    return switch (status) {
      case GRADED, MISSING -> "-";
      case COMPILE_ERROR -> "CE";
      case WRONG_SIGNATURE -> "WS";
      case GRADER_ERROR -> "ERR";
    };
  }

  private Cell name(SubmissionResult result) {
    String late = Boolean.TRUE.equals(result.late()) ? " (late)" : "";
    return new Cell(style.line(Printable.cut(result.id(), NAME_WIDTH)) + late);
  }

  private static Cell total(SubmissionResult result) {
    return new Cell(ScoreFormat.outOf(result), ScoreFormat.isPending(result) ? Ink.RED : Ink.NONE);
  }

  private void exercises(boolean numbered) {
    if (standings.isEmpty()) {
      return;
    }
    List<Cell> ids = new ArrayList<>();
    for (ExerciseStatistics statistics : standings) {
      String number = "#" + (ids.size() + 1) + (ids.size() < 9 ? "  " : " ");
      ids.add(new Cell((numbered ? number : "") + id(statistics)));
    }
    List<Column> columns =
        List.of(
            Column.of("exercise", ids),
            figures("attempts", statistics -> String.valueOf(statistics.exercise().attempts())),
            figures("full marks", statistics -> String.valueOf(statistics.fullMarks())),
            figures("mean", ExerciseStatistics::mean),
            figures("out of", statistics -> ScoreFormat.maximum(statistics.exercise().maxScore())));
    out.append('\n').append(TextGrid.render(columns, style));
    if (results.exercisesInferred()) {
      out.append("These are the exercises that anyone attempted. Choose a set with --exercise.\n");
    }
  }

  private Column figures(String heading, Function<ExerciseStatistics, String> figure) {
    return Column.of(heading, standings.stream().map(figure).map(Cell::new).toList());
  }

  private void overrides() {
    List<String> lines = new ArrayList<>();
    for (SubmissionResult result : results.submissions()) {
      for (ExerciseResult exercise : result.exercises()) {
        Wording.override(exercise)
            .ifPresent(text -> lines.add(result.id() + ", " + exercise.id() + ": " + text));
      }
    }
    section("* Overrides", Ink.BOLD, lines);
  }

  private void sameWork() {
    List<SameWork.Match> matches = new SameWork(results).listed();
    List<String> lines = new ArrayList<>();
    for (SameWork.Match match : matches.stream().limit(MOST_CONCERNS).toList()) {
      lines.add(
          match.exercise()
              + ": "
              + Wording.some(match.students(), MOST_NAMES)
              + " ("
              + Wording.of(match)
              + ")");
    }
    if (matches.size() > MOST_CONCERNS) {
      lines.add("and " + (matches.size() - MOST_CONCERNS) + " more");
    }
    section("The same work, side by side in same-work.html", Ink.YELLOW, lines);
  }

  /** Marks are left to the pages: everyone has one, and the rest would be lost among them. */
  private void adjustments() {
    List<String> lines = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (SubmissionResult result : results.submissions()) {
      FinalGrade grade = result.finalGrade();
      grade.adjustments().stream()
          .filter(step -> !step.mark())
          .forEach(step -> lines.add(result.id() + ": " + Wording.of(step)));
      grade.fixes().forEach(fix -> lines.add(result.id() + ": fixed " + fix.path()));
      if (grade.workOf() == null) {
        absent.add(result.id());
      }
    }
    section("Lateness, adjustments and fixes", Ink.BOLD, lines);
    section(
        "Handed in nothing",
        Ink.BOLD,
        absent.isEmpty() ? absent : List.of(Wording.some(absent, MOST_CONCERNS)));
  }

  private void concerns() {
    List<Concern> concerns = Concern.of(results);
    List<String> lines = new ArrayList<>();
    for (Concern concern : concerns.stream().limit(MOST_CONCERNS).toList()) {
      String kind = concern.kind() == Concern.Kind.GRADER_ERROR ? "grader error in " : "";
      String text = Printable.cut(concern.text().lines().findFirst().orElse(""), 300);
      lines.add(Wording.some(concern.students(), MOST_NAMES) + ": " + kind + text);
    }
    if (concerns.size() > MOST_CONCERNS) {
      lines.add("and " + (concerns.size() - MOST_CONCERNS) + " more, in index.html");
    }
    section("Needs a person", Ink.YELLOW, lines);
  }

  private void section(String heading, Ink ink, List<String> lines) {
    if (!lines.isEmpty()) {
      out.append('\n').append(style.paint(ink, heading)).append('\n');
      lines.forEach(line -> out.append("  ").append(style.line(line)).append('\n'));
    }
  }

  private String id(ExerciseStatistics statistics) {
    return style.line(statistics.exercise().id());
  }

  private List<Cell> each(Function<SubmissionResult, Cell> cell) {
    return results.submissions().stream().map(cell).toList();
  }
}
