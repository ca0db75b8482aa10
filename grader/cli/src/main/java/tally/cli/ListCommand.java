package tally.cli;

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
import tally.engine.io.Json;
import tally.engine.text.Printable;

@Command(
    name = "list",
    description = "List the exercises, by topic.",
    footerHeading = "%nExample:%n",
    footer = "  tally list --exercises my-course")
final class ListCommand implements Callable<Integer> {
  @Option(
      names = "--json",
      description = "Print an array of objects with id, title, topic and classes.")
  boolean json;

  @Mixin CourseOption course = new CourseOption();

  @Override
  public Integer call() {
    Course opened = course.open();
    if (json) {
      Terminal.data(Json.utf8(opened.ids().stream().map(id -> json(opened, id)).toList(), false));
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

  private static Json json(Course course, String id) {
    return new Json()
        .with("id", id)
        .with("title", course.titleOf(id))
        .with("topic", course.topicOf(id).orElse(null))
        .with("classes", course.classesOf(id));
  }
}
