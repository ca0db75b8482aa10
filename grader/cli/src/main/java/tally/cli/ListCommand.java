package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tally.cli.console.Exit;
import tally.cli.console.Terminal;
import tally.cli.options.CourseOption;
import tally.engine.course.Course;
import tally.engine.text.Printable;

@Command(
    name = "list",
    description = "List the exercises, by topic.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  tally list --exercises my-course")
final class ListCommand implements Callable<Integer> {
  @Option(
      names = "--json",
      description = "Print an array of objects with id, title, topic and classes.")
  boolean json;

  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() throws IOException {
    Course opened = course.open();
    if (json) {
      Terminal.data(json(opened).getBytes(UTF_8));
      return Exit.DONE;
    }
    int width = opened.ids().stream().mapToInt(String::length).max().orElse(0) + 2;
    Map<String, List<String>> byTopic = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> lines = new ArrayList<>();
    for (String id : opened.ids()) {
      opened
          .topicOf(id)
          .map(topic -> byTopic.computeIfAbsent(topic, unused -> new ArrayList<>()))
          .orElse(lines)
          .add(id + " ".repeat(width - id.length()) + opened.titleOf(id));
    }
    byTopic.forEach(
        (topic, rows) -> {
          if (!lines.isEmpty()) {
            lines.add("");
          }
          lines.add(topic + ":");
          lines.addAll(rows);
        });
    lines.forEach(line -> Terminal.line(Printable.line(line)));
    return Exit.DONE;
  }

  private static String json(Course course) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.writeStartArray();
      for (String id : course.ids()) {
        out.writeStartObject();
        out.writeStringField("id", id);
        out.writeStringField("title", course.titleOf(id));
        out.writeStringField("topic", course.topicOf(id).orElse(null));
        out.writeArrayFieldStart("classes");
        for (String name : course.classesOf(id)) {
          out.writeString(name);
        }
        out.writeEndArray();
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    return text + "\n";
  }
}
