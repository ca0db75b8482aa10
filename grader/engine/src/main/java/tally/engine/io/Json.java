package tally.engine.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object. Jackson's tree model would slow the start. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** The value is a string, a number, a boolean, null, a {@code Json} or a list of these. */
  public Json with(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Any value that {@link #with} takes, and a line break. */
  public static byte[] utf8(Object value, boolean indented) {
    return (text(value, new JsonFactory(), indented) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** One line of ASCII. */
  @Override
  public String toString() {
    return text(this, FACTORY, false);
  }

  private static String text(Object value, JsonFactory factory, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = factory.createGenerator(text)) {
      write(value, indented ? out.useDefaultPrettyPrinter() : out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Json object) {
      out.writeStartObject();
      for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
        out.writeFieldName(field.getKey());
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number.stripTrailingZeros());
    } else {
      out.writeObject(value);
    }
  }
}
