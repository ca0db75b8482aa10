package tally.engine.course;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import tally.engine.model.ScoreMath;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/**
 * A JSON value that knows where it stands, so that a wrong one names its file, line and field. Each
 * accessor takes an example of a right value, for its message.
 *
 * @param content a string, a {@code BigDecimal}, or one of the records below
 */
public record JsonValue(String file, int line, String field, Object content) {
  public static final int MOST_DECIMALS = 6;
  public static final int MILLION = 1_000_000;

  record Fields(Map<String, JsonValue> byName) {}

  record Items(List<JsonValue> values) {}

  /** {@code true}, {@code false} or {@code null}. */
  record Word(String text) {}

  public UsageException error(String problem) {
    String subject = field.isEmpty() ? "" : "\"" + field + "\" ";
    return new UsageException(file + ":" + line + ": " + subject + problem);
  }

  public UsageException mustBe(String kind, String example) {
    return error("is " + shown() + ". Make it " + kind + ", such as " + example + ".");
  }

  public Map<String, JsonValue> fields(String example) {
    if (content instanceof Fields fields) {
      return fields.byName();
    }
    throw mustBe("an object", example);
  }

  /** Requires an object with no fields but these. */
  public void allowOnly(List<String> known, String example) {
    for (Map.Entry<String, JsonValue> entry : fields(example).entrySet()) {
      if (!known.contains(entry.getKey())) {
        String fix =
            Spelling.closest(entry.getKey(), known)
                .map(name -> "Did you mean \"" + name + "\"?")
                .orElse("Remove it, or use one of: " + String.join(", ", known) + ".");
        throw entry.getValue().error("is not a known field. " + fix);
      }
    }
  }

  /** Requires a whole file to be of version 1, and to have no fields but these. */
  public void requireFormat(List<String> known, String example, String schema) {
    // First, since a newer format may well have fields that this one lacks.
    for (JsonValue value : get("formatVersion").stream().toList()) {
      long version = value.count(Integer.MAX_VALUE, "1");
      if (version > 1) {
        throw value.error(
            "is " + version + ", but this Tally reads only version 1. Use a newer Tally.");
      }
    }
    allowOnly(known, example);
    get("$schema").ifPresent(value -> value.text("\"" + schema + "\""));
  }

  public Optional<JsonValue> get(String name) {
    return Optional.ofNullable(fields("{}").get(name));
  }

  public JsonValue require(String name, String example) {
    return get(name)
        .orElseThrow(
            () -> error("needs a \"" + name + "\". Add \"" + name + "\": " + example + "."));
  }

  /** The items of a list, or else this value alone. */
  public List<JsonValue> oneOrMany() {
    return content instanceof Items items ? items.values() : List.of(this);
  }

  List<JsonValue> items(String example) {
    if (content instanceof Items items) {
      return items.values();
    }
    throw mustBe("a list", example);
  }

  public String text(String example) {
    if (content instanceof String text && !text.isBlank()) {
      return text;
    }
    throw mustBe("some text", example);
  }

  /** A Java name of {@code fewest} to {@code most} parts with dots between them. */
  String name(int fewest, int most, String kind, String example) {
    if (content instanceof String text) {
      String[] parts = text.split("\\.", -1);
      if (parts.length >= fewest
          && parts.length <= most
          && Stream.of(parts).allMatch(SourceVersion::isIdentifier)) {
        return text;
      }
    }
    throw mustBe(kind, example);
  }

  /** A list of distinct values of {@link #name}. */
  List<String> names(int fewest, int most, String kind, String example) {
    List<String> names = new ArrayList<>();
    for (JsonValue item : items("[" + example + "]")) {
      String name = item.name(fewest, most, kind, example);
      if (names.contains(name)) {
        throw item.error("repeats \"" + name + "\". Remove one.");
      }
      names.add(name);
    }
    return List.copyOf(names);
  }

  boolean flag() {
    if (content instanceof Word word && List.of("true", "false").contains(word.text())) {
      return word.text().equals("true");
    }
    throw mustBe("true or false", "true");
  }

  /** The number, if this is one within these bounds, with no more decimals than given. */
  public Optional<BigDecimal> within(long least, long most, int decimals) {
    return content instanceof BigDecimal number
            && number.compareTo(BigDecimal.valueOf(least)) >= 0
            && number.compareTo(BigDecimal.valueOf(most)) <= 0
            && number.stripTrailingZeros().scale() <= decimals
        ? Optional.of(number)
        : Optional.empty();
  }

  /** A number of points, from 0 to a million. */
  public BigDecimal points() {
    return new BigDecimal(
        ScoreMath.plain(
            within(0, MILLION, MOST_DECIMALS)
                .orElseThrow(() -> mustBe("a number of points", "10 or 2.5"))));
  }

  /** What something is worth: {@link #points} that are not 0. */
  public BigDecimal worth() {
    if (points().signum() == 0) {
      throw mustBe("a number above 0", "10");
    }
    return points();
  }

  /** A number from {@code least} to a million. */
  double number(int least, String example) {
    return within(least, MILLION, Integer.MAX_VALUE)
        .orElseThrow(() -> mustBe("a number of " + least + " or more", example))
        .doubleValue();
  }

  /** A whole number from 1 to {@code most}. */
  public long count(long most, String example) {
    return whole(1, most, example);
  }

  public long whole(long least, long most, String example) {
    String range = least == Long.MIN_VALUE ? "" : " from " + least + " to " + most;
    return within(least, most, 0)
        .orElseThrow(() -> mustBe("a whole number" + range, example))
        .longValueExact();
  }

  private String shown() {
    if (content instanceof String text) {
      return text.isBlank() ? "empty" : "the text \"" + text + "\"";
    } else if (content instanceof Word word) {
      return word.text();
    } else if (content instanceof Items items) {
      return items.values().isEmpty() ? "an empty list" : "a list";
    }
    return content instanceof Fields ? "an object" : content.toString();
  }
}
