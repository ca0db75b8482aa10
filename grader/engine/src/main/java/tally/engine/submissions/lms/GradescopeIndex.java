package tally.engine.submissions.lms;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import tally.protocol.util.UsageException;

/**
 * Reads who submitted what from Gradescope's YAML. It works on the parser's events, so Ruby's tags
 * do no harm, an id keeps its leading zeros, and the bulky results are not kept.
 */
final class GradescopeIndex {
  private static final Set<String> BULKY = Set.of(":results", ":history");
  private static final Set<String> NULLS = Set.of("~", "null");

  /** A student, and when their work was handed in. What the export leaves out is empty. */
  record Submitter(String name, String sid, String email, String time) {}

  private final Map<String, Object> anchors = new HashMap<>();
  private final Iterator<Event> events;

  private GradescopeIndex(String yaml) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    events = new Yaml(options).parse(new StringReader(yaml)).iterator();
  }

  /** The submitters by folder name. */
  static Map<String, List<Submitter>> submitters(String yaml) {
    Map<String, List<Submitter>> byFolder = new HashMap<>();
    if (document(yaml) instanceof Map<?, ?> folders) {
      folders.forEach((folder, details) -> byFolder.put(folder.toString(), submittersOf(details)));
    }
    return byFolder;
  }

  private static Object document(String yaml) {
    try {
      GradescopeIndex index = new GradescopeIndex(yaml);
      while (index.events.hasNext()) {
        if (index.events.next() instanceof NodeEvent first) {
          return index.value(first);
        }
      }
      return "";
    } catch (YAMLException | IllegalArgumentException | StackOverflowError e) {
      throw new UsageException(
          GradescopeLayout.INDEX
              + " is not valid YAML, so the students cannot be named. Export it again.\n"
              + e.getMessage(),
          e);
    }
  }

  private static List<Submitter> submittersOf(@Nullable Object details) {
    List<Submitter> submitters = new ArrayList<>();
    if (field(details, "submitters") instanceof List<?> people) {
      for (Object person : people) {
        submitters.add(
            new Submitter(
                text(person, "name"), text(person, "sid"), text(person, "email"), time(details)));
      }
    }
    return submitters;
  }

  /** Ruby writes a time as a scalar, or as an object that holds it in UTC. */
  private static String time(@Nullable Object details) {
    Object created = field(details, "created_at");
    return created instanceof String text ? text : text(created, "utc");
  }

  private static String text(@Nullable Object map, String key) {
    return field(map, key) instanceof String text ? text.strip() : "";
  }

  private static @Nullable Object field(@Nullable Object map, String key) {
    if (map instanceof Map<?, ?> fields) {
      return fields.containsKey(key) ? fields.get(key) : fields.get(":" + key);
    }
    return null;
  }

  private Object value(NodeEvent start) {
    if (start instanceof AliasEvent) {
      return anchors.getOrDefault(start.getAnchor(), "");
    }
    Object value = start instanceof ScalarEvent scalar ? scalar(scalar) : collection(start);
    if (start.getAnchor() != null) {
      anchors.put(start.getAnchor(), value);
    }
    return value;
  }

  private static String scalar(ScalarEvent scalar) {
    if (scalar.getTag() != null && scalar.getTag().endsWith("binary")) {
      return new String(Base64.getMimeDecoder().decode(scalar.getValue()), StandardCharsets.UTF_8);
    }
    return scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue();
  }

  private Object collection(NodeEvent start) {
    List<Object> items = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      items.add(value((NodeEvent) next));
    }
    if (!(start instanceof MappingStartEvent)) {
      return items;
    }
    Map<String, Object> fields = new HashMap<>();
    for (int i = 0; i + 1 < items.size(); i += 2) {
      if (items.get(i) instanceof String key && !BULKY.contains(key)) {
        fields.put(key, items.get(i + 1));
      }
    }
    return fields;
  }
}
