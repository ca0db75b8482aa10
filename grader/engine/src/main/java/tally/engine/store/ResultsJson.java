package tally.engine.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import tally.engine.text.Printable;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Recurrence;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/**
 * Writes results.json. Its fields are spelt out here, so that no change to a record can alter the
 * published format by accident.
 */
public final class ResultsJson {
  public static final String FILE_NAME = "results.json";

  private interface Part<T> {
    void write(T value) throws IOException;
  }

  private final JsonGenerator json;
  private final SameWork sameWork;

  private ResultsJson(JsonGenerator json, SameWork sameWork) {
    this.sameWork = sameWork;
    this.json = json;
  }

  /** The file's bytes: UTF-8, with line feeds on every platform. */
  public static byte[] render(Results results) {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      new ResultsJson(json, new SameWork(results)).results(results);
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void results(Results results) throws IOException {
    json.writeStartObject();
    json.writeNumberField("formatVersion", results.formatVersion());
    json.writeNumberField("seed", results.seed());
    json.writeBooleanField("exercisesInferred", results.exercisesInferred());
    object("assignment", results.assignment(), this::assignment);
    objects("exercises", results.exercises(), this::summary);
    objects("submissions", results.submissions(), this::submission);
    json.writeEndObject();
  }

  private void assignment(AssignmentSummary assignment) throws IOException {
    text("title", assignment.title());
    objects(
        "marks",
        assignment.marks(),
        mark -> {
          text("name", mark.name());
          score("maxScore", mark.maxScore());
        });
  }

  private void summary(ExerciseSummary summary) throws IOException {
    text("id", summary.id());
    text("title", summary.title());
    score("maxScore", summary.maxScore());
    json.writeNumberField("attempts", summary.attempts());
  }

  private void submission(SubmissionResult submission) throws IOException {
    text("id", submission.id());
    text("lmsId", submission.lmsId());
    json.writeObjectField("late", submission.late());
    score("score", submission.score());
    score("maxScore", submission.maxScore());
    finalGrade(submission.finalGrade());
    texts("notes", submission.notes());
    texts("attention", submission.attention());
    objects(
        "exercises",
        submission.exercises(),
        exercise -> {
          exercise(exercise);
          texts("sameAs", sameWork.as(submission.id(), exercise));
        });
  }

  private void finalGrade(FinalGrade grade) throws IOException {
    objects(
        "adjustments",
        grade.adjustments(),
        step -> {
          score("points", step.points());
          text("reason", step.reason());
        });
    if (grade.score() == null) {
      json.writeNullField("finalScore");
    } else {
      score("finalScore", grade.score());
    }
    score("finalMaxScore", grade.maxScore());
    text("name", grade.name());
    text("group", grade.group());
    text("workOf", grade.workOf());
    objects(
        "comments",
        grade.comments(),
        comment -> {
          text("about", comment.about());
          text("text", comment.text());
          if (comment.place() != null) {
            object("location", comment.place(), this::location);
          }
          if (comment.points() != null) {
            score("points", comment.points());
          }
        });
    texts("fixedFiles", grade.fixes().stream().map(FixedFile::path).toList());
  }

  private void exercise(ExerciseResult exercise) throws IOException {
    text("id", exercise.id());
    word("status", exercise.status());
    score("score", exercise.score());
    score("maxScore", exercise.maxScore());
    text("message", exercise.message());
    objects("checks", exercise.checks(), this::check);
    object("recurrence", exercise.recurrence(), this::recurrence);
    objects("problems", exercise.problems(), this::problem);
    object("override", exercise.override(), this::override);
    texts("files", exercise.sources().stream().map(TextFile::path).toList());
  }

  private void check(CheckResult check) throws IOException {
    text("name", check.name());
    word("kind", check.kind());
    word("status", check.status());
    score("score", check.score());
    score("maxScore", check.maxScore());
    text("message", check.message());
    json.writeArrayFieldStart("measurements");
    for (Measurement measurement : check.measurements()) {
      json.writeRawValue(onOneLine(measurement));
    }
    json.writeEndArray();
    word("visibility", check.visibility());
    object("location", check.location(), this::location);
    text("output", check.output());
    texts("unpricedCalls", check.unpricedCalls());
    object("complexity", check.complexity(), this::complexity);
  }

  private void complexity(Complexity complexity) throws IOException {
    json.writeFieldName("exponent");
    if (complexity.exponent() == null) {
      json.writeNull();
    } else {
      json.writeNumber(
          BigDecimal.valueOf(complexity.exponent()).stripTrailingZeros().toPlainString());
    }
    json.writeObjectField("logs", complexity.logs());
    text("text", complexity.text());
  }

  // Measurements are most of the file.
  private static String onOneLine(Measurement measurement) {
    return ("{\"metric\": " + quoted(measurement.metric()))
        + (", \"family\": " + quoted(measurement.family()))
        + (", \"n\": " + measurement.n())
        + (", \"count\": " + measurement.count())
        + (", \"referenceCount\": " + measurement.referenceCount() + "}");
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(Printable.text(text), quoted);
    return quoted.append('"').toString();
  }

  private void recurrence(Recurrence recurrence) throws IOException {
    json.writeNumberField("calls", recurrence.calls());
    json.writeObjectField("shrink", recurrence.shrink());
    json.writeNumberField("workExponent", recurrence.workExponent());
    json.writeNumberField("workLogs", recurrence.workLogs());
    text("text", recurrence.text());
    if (recurrence.method() != null) {
      text("method", recurrence.method());
    }
  }

  private void problem(Problem problem) throws IOException {
    object("location", problem.location(), this::location);
    text("message", problem.message());
  }

  private void location(Location location) throws IOException {
    text("file", location.file());
    json.writeNumberField("line", location.line());
  }

  private void override(ScoreOverride override) throws IOException {
    score("measuredScore", override.measuredScore());
    text("reason", override.reason());
  }

  private <T> void object(String field, @Nullable T value, Part<T> fields) throws IOException {
    if (value == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    fields.write(value);
    json.writeEndObject();
  }

  private <T> void objects(String field, List<T> values, Part<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void texts(String field, List<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(Printable.text(value));
    }
    json.writeEndArray();
  }

  private void text(String field, @Nullable String value) throws IOException {
    json.writeStringField(field, value == null ? null : Printable.text(value));
  }

  private void word(String field, Enum<?> value) throws IOException {
    json.writeStringField(field, word(value));
  }

  static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void score(String field, BigDecimal value) throws IOException {
    json.writeFieldName(field);
    json.writeNumber(ScoreMath.tidy(value).toPlainString());
  }
}
