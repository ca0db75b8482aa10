package tally.engine.store;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.ExerciseSummary;
import tally.engine.model.FinalGrade;
import tally.engine.model.FixedFile;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.ScoreMath;
import tally.engine.model.ScoreOverride;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Recurrence;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;

/**
 * The one model of results.json: each component of these records is a field of the published
 * format, in its order. {@link ResultsJson} writes and reads them.
 */
public record ResultsFile(
    int formatVersion,
    long seed,
    boolean exercisesInferred,
    @Nullable Assignment assignment,
    List<ExerciseSummary> exercises,
    @JsonProperty(required = true) List<Row> submissions) {

  static ResultsFile of(Results results) {
    SameWork same = new SameWork(results);
    AssignmentSummary assignment = results.assignment();
    return new ResultsFile(
        results.formatVersion(),
        results.seed(),
        results.exercisesInferred(),
        assignment == null ? null : new Assignment(assignment.title(), assignment.marks()),
        results.exercises(),
        results.submissions().stream().map(it -> Row.of(it, same)).toList());
  }

  /** The assignment that the class was graded for. */
  public record Assignment(@Nullable String title, List<AssignmentSummary.Mark> marks) {}

  /** One student. The first release wrote no final score, nor what leads to it. */
  public record Row(
      @JsonProperty(required = true) String id,
      @Nullable String lmsId,
      @Nullable Boolean late,
      BigDecimal score,
      BigDecimal maxScore,
      List<Step> adjustments,
      @Nullable BigDecimal finalScore,
      @Nullable BigDecimal finalMaxScore,
      @Nullable String name,
      @Nullable String group,
      @Nullable String workOf,
      List<Comment> comments,
      List<String> fixedFiles,
      List<String> notes,
      List<String> attention,
      @JsonProperty(required = true) List<Cell> exercises) {
    static Row of(SubmissionResult result, SameWork same) {
      FinalGrade grade = result.finalGrade();
      return new Row(
          result.id(),
          result.lmsId(),
          result.late(),
          result.score(),
          result.maxScore(),
          grade.adjustments().stream().map(it -> new Step(it.points(), it.reason())).toList(),
          grade.score(),
          grade.maxScore(),
          grade.name(),
          grade.group(),
          grade.workOf(),
          grade.comments().stream()
              .map(it -> new Comment(it.about(), it.text(), it.place(), it.points()))
              .toList(),
          grade.fixes().stream().map(FixedFile::path).toList(),
          result.notes(),
          result.attention(),
          result.exercises().stream().map(it -> Cell.of(it, same.as(result.id(), it))).toList());
    }

    /** The final score, or the sum of the exercises where the first release wrote none. */
    public BigDecimal total() {
      return finalScore != null ? finalScore : ScoreMath.sum(exercises, Cell::score);
    }

    public BigDecimal most() {
      return finalMaxScore != null ? finalMaxScore : ScoreMath.sum(exercises, Cell::maxScore);
    }

    public boolean excused() {
      return finalMaxScore != null && finalScore == null;
    }
  }

  /** One step from the sum of the exercises to the final score. */
  public record Step(@JsonProperty(required = true) BigDecimal points, String reason) {}

  /** Words from the staff. */
  public record Comment(
      @Nullable String about,
      String text,
      @Nullable Location location,
      @Nullable BigDecimal points) {}

  /** One student's exercise. With an override, the score is the corrected one. */
  public record Cell(
      @JsonProperty(required = true) String id,
      @JsonProperty(required = true) String status,
      @JsonProperty(required = true) BigDecimal score,
      @JsonProperty(required = true) BigDecimal maxScore,
      @Nullable String message,
      List<Check> checks,
      @Nullable Fit recurrence,
      List<Fault> problems,
      @Nullable ScoreOverride override,
      List<String> files,
      List<String> sameAs) {
    static Cell of(ExerciseResult result, List<String> sameAs) {
      return new Cell(
          result.id(),
          word(result.status()),
          result.score(),
          result.maxScore(),
          result.message(),
          result.checks().stream().map(Check::of).toList(),
          Fit.of(result.recurrence()),
          result.problems().stream().map(it -> new Fault(it.location(), it.message())).toList(),
          result.override(),
          result.sources().stream().map(TextFile::path).toList(),
          sameAs);
    }
  }

  /** The recurrence that fits a solution. */
  public record Fit(
      int calls,
      @Nullable Integer shrink,
      int workExponent,
      int workLogs,
      String text,
      @Nullable String method) {
    static @Nullable Fit of(@Nullable Recurrence it) {
      return it == null
          ? null
          : new Fit(
              it.calls(), it.shrink(), it.workExponent(), it.workLogs(), it.text(), it.method());
    }
  }

  /** One check. Its measurements and output are most of the file, and are never read back. */
  @JsonIgnoreProperties({"measurements", "output"})
  public record Check(
      String name,
      String kind,
      String status,
      @JsonProperty(required = true) BigDecimal score,
      BigDecimal maxScore,
      @Nullable String message,
      List<Measurement> measurements,
      String visibility,
      @Nullable Location location,
      String output,
      List<String> unpricedCalls,
      @Nullable Complexity complexity) {
    static Check of(CheckResult result) {
      return new Check(
          result.name(),
          word(result.kind()),
          word(result.status()),
          result.score(),
          result.maxScore(),
          result.message(),
          result.measurements(),
          word(result.visibility()),
          result.location(),
          result.output(),
          result.unpricedCalls(),
          result.complexity());
    }
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A compile error or a wrong signature. */
  public record Fault(@Nullable Location location, String message) {}
}
