package tally.engine.cost;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.model.MethodCost;
import tally.engine.report.summary.CostFacts;
import tally.protocol.job.Survey;
import tally.protocol.outcome.Complexity;
import tally.protocol.outcome.LineSteps;

/** Writes costs as {@code schemas/cost.schema.json} describes. */
public final class CostJson {
  private static final int FORMAT_VERSION = 1;

  private CostJson() {}

  public static byte[] of(List<MethodCost> methods) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      out.writeStartObject();
      out.writeNumberField("formatVersion", FORMAT_VERSION);
      out.writeArrayFieldStart("methods");
      for (MethodCost method : methods) {
        write(method, out);
      }
      out.writeEndArray();
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(MethodCost method, JsonGenerator out) throws IOException {
    Survey.Found found = method.found();
    LineSteps line = found == null ? null : CostFacts.busiestLine(found);
    out.writeStartObject();
    out.writeStringField("name", method.name());
    out.writeStringField("file", method.file());
    out.writeStringField("signature", method.signature());
    order("time", found == null ? null : found.time().worst(), out);
    order("memory", found == null ? null : found.memory().worst(), out);
    order("timeOnRandom", found == null ? null : found.time().random(), out);
    order("memoryOnRandom", found == null ? null : found.memory().random(), out);
    out.writeStringField("worstInput", found == null ? null : found.time().worst().family());
    out.writeStringField("recurrence", found == null ? null : CostFacts.recurrence(found));
    out.writeStringField("line", line == null ? null : line.location().toString());
    texts("assumptions", method.assumptions(), out);
    texts("notes", method.notes(), out);
    out.writeEndObject();
  }

  private static void order(String field, Survey.@Nullable Curve curve, JsonGenerator out)
      throws IOException {
    Complexity order = curve == null ? null : curve.order();
    if (order == null) {
      out.writeNullField(field);
      return;
    }
    Double exponent = order.exponent();
    out.writeObjectFieldStart(field);
    out.writeNumberField(
        "exponent", exponent == null ? null : BigDecimal.valueOf(exponent).stripTrailingZeros());
    out.writeObjectField("logs", order.logs());
    out.writeStringField("text", order.text());
    out.writeEndObject();
  }

  private static void texts(String field, List<String> texts, JsonGenerator out)
      throws IOException {
    out.writeFieldName(field);
    out.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
