package tally.engine.course;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tally.protocol.util.UsageException;

/** Reads JSON with the streaming parser, which starts quickly and knows each value's line. */
public final class JsonReader {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final String file;
  private final JsonParser parser;

  private JsonReader(String file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Reads a file that holds one object; {@code example} shows such a file in messages. */
  public static JsonValue read(String file, String text, String example) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new UsageException(file + " holds no JSON object. Write one such as " + example);
      }
      JsonValue root = new JsonReader(file, parser).value("");
      if (parser.nextToken() != null) {
        int line = parser.currentTokenLocation().getLineNr();
        throw new UsageException(file + ":" + line + ": remove what follows the closing }.");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where = at == null ? file : file + ":" + at.getLineNr();
      throw new UsageException(where + ": this is not valid JSON. " + advice(e), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonValue value(String field) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    Object content =
        switch (parser.currentToken()) {
          case START_OBJECT -> fields(field);
          case START_ARRAY -> items(field);
          case VALUE_STRING -> parser.getText();
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
          default -> new JsonValue.Word(parser.getText());
        };
    return new JsonValue(file, line, field, content);
  }

  private JsonValue.Fields fields(String field) throws IOException {
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      parser.nextToken();
      JsonValue value = value(field.isEmpty() ? name : field + "." + name);
      if (fields.put(name, value) != null) {
        throw value.error("is given twice. Remove one.");
      }
    }
    return new JsonValue.Fields(fields);
  }

  private JsonValue.Items items(String field) throws IOException {
    List<JsonValue> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(field + "[" + items.size() + "]"));
    }
    return new JsonValue.Items(items);
  }

  /** The parser's own messages go on to name its settings, which are no use to an author. */
  private static String advice(JsonProcessingException problem) {
    String message = problem.getOriginalMessage();
    if (message.contains("end-of-input")) {
      return "It ends too soon: close every quote, [ and {.";
    } else if (message.contains("comment")) {
      return "Remove the comment: JSON has none.";
    } else if (message.contains("('}'") || message.contains("(']'")) {
      return "Remove the comma before the closing bracket, or add the missing value.";
    } else if (message.contains("expecting comma")) {
      return "Is a comma missing before this point?";
    } else if (message.contains("double-quote") || message.contains("Unrecognized token")) {
      return "Put names and text in straight double quotes.";
    }
    return message.replaceFirst("(?s)( \\(for |: enable |, from `).*", "") + ".";
  }
}
