package tally.engine.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.io.DiskFile;
import tally.engine.model.Results;
import tally.engine.model.ScoreMath;
import tally.engine.text.Printable;
import tally.protocol.outcome.Measurement;
import tally.protocol.util.UsageException;

/** Writes and reads a {@link ResultsFile}. */
public final class ResultsJson {
  public static final String FILE_NAME = "results.json";

  /** These are left out when they are null. */
  private static final Set<String> OPTIONAL =
      Set.of("Fit.method", "Comment.location", "Comment.points");

  private final JsonGenerator json;
  private final Map<Class<?>, RecordComponent[]> fields = new HashMap<>();

  private ResultsJson(JsonGenerator json) {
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
      new ResultsJson(json).write(ResultsFile.of(results));
      json.writeRaw('\n');
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot render the results", e);
    }
    return bytes.toByteArray();
  }

  /** Reads a file that any release wrote. */
  public static ResultsFile read(Path file) {
    if (!DiskFile.exists(file)) {
      throw new UsageException(
          file + " does not exist. --results takes the --out folder of tally grade.");
    }
    ResultsFile results;
    try (InputStream in = Files.newInputStream(file)) {
      results = SavedRun.mapper().readValue(in, ResultsFile.class);
    } catch (IOException e) {
      throw new UsageException(
          file
              + " cannot be read as results: "
              + (e instanceof JsonProcessingException bad ? bad.getOriginalMessage() : e)
              + "\nRun tally grade again.",
          e);
    }
    if (results == null || results.formatVersion() != Results.FORMAT_VERSION) {
      throw new UsageException(file + " is not in this version's format. Run tally grade again.");
    }
    return results;
  }

  /** Jackson's own binding would slow the start of every {@code check --json}. */
  private void write(@Nullable Object value) throws IOException, ReflectiveOperationException {
    if (value instanceof Measurement measurement) {
      json.writeRawValue(onOneLine(measurement));
    } else if (value instanceof Record object) {
      json.writeStartObject();
      for (RecordComponent field :
          fields.computeIfAbsent(object.getClass(), Class::getRecordComponents)) {
        Object content = field.getAccessor().invoke(object);
        if (content != null
            || !OPTIONAL.contains(object.getClass().getSimpleName() + "." + field.getName())) {
          json.writeFieldName(field.getName());
          write(content);
        }
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item);
      }
      json.writeEndArray();
    } else if (value instanceof BigDecimal score) {
      json.writeNumber(ScoreMath.tidy(score).toPlainString());
    } else if (value instanceof Double exponent) {
      json.writeNumber(ScoreMath.plain(BigDecimal.valueOf(exponent)));
    } else {
      json.writeObject(value instanceof String text ? Printable.text(text) : value);
    }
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
}
