package tally.engine.authoring.problems;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;
import tally.protocol.util.UsageException;

/**
 * The keys of a YAML file, or of one map in it. A key that Tally has no use for is ignored.
 *
 * @param file as a message should name it
 */
record YamlFields(String file, Map<?, ?> fields) {
  static final YamlFields NONE = new YamlFields("", Map.of());

  static YamlFields parse(String file, String text) {
    try {
      Object document = new Yaml(new SafeConstructor(new LoaderOptions())).load(text);
      if (document != null && !(document instanceof Map)) {
        throw new UsageException(file + " must hold lines of the form key: value.");
      }
      return new YamlFields(file, document == null ? Map.of() : (Map<?, ?>) document);
    } catch (YAMLException e) {
      throw new UsageException(file + " is not valid YAML.\n" + e.getMessage(), e);
    }
  }

  List<String> keys() {
    return fields.keySet().stream().map(String::valueOf).toList();
  }

  boolean has(String key) {
    return fields.get(key) != null;
  }

  YamlFields within(String key) {
    return new YamlFields(file, fields.get(key) instanceof Map<?, ?> map ? map : Map.of());
  }

  /** These keys, over those that they inherit. */
  YamlFields over(YamlFields inherited) {
    Map<Object, Object> both = new HashMap<>(inherited.fields);
    both.putAll(fields);
    return new YamlFields(file.isEmpty() ? inherited.file : file, both);
  }

  Optional<String> text(String key) {
    return Optional.<Object>ofNullable(fields.get(key))
        .filter(YamlFields::isScalar)
        .map(String::valueOf);
  }

  /** The items of a list, or the words of a text. */
  List<String> words(String key) {
    return fields.get(key) instanceof List<?> items
        ? items.stream().filter(YamlFields::isScalar).map(String::valueOf).toList()
        : text(key).stream()
            .flatMap(text -> Stream.of(text.strip().split("\\s+")))
            .filter(word -> !word.isEmpty())
            .toList();
  }

  Optional<BigDecimal> number(String key) {
    return text(key).map(text -> numberIn(key, text));
  }

  BigDecimal numberIn(String key, String text) {
    try {
      BigDecimal number = new BigDecimal(text);
      if (number.signum() >= 0 && number.doubleValue() <= 1e6 && Math.abs(number.scale()) < 1000) {
        return number;
      }
    } catch (NumberFormatException notANumber) {
      // It gets the same message as one that is out of range.
    }
    throw error(key + " is \"" + text + "\". Make it a number from 0 to a million.");
  }

  UsageException error(String problem) {
    return new UsageException(file + ": " + problem);
  }

  private static boolean isScalar(@Nullable Object value) {
    return value != null && !(value instanceof Map) && !(value instanceof List);
  }
}
