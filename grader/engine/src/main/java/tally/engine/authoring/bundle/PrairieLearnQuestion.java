package tally.engine.authoring.bundle;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import tally.engine.authoring.kit.RecordedCourse;
import tally.engine.authoring.kit.RecordedExercise;
import tally.engine.io.Resources;

/** The files that make a folder a PrairieLearn question. */
final class PrairieLearnQuestion {
  static final int MOST_SECONDS = 600;

  private PrairieLearnQuestion() {}

  static String info(RecordedCourse course, int seconds, UUID uuid) {
    ObjectNode info = JsonNodeFactory.instance.objectNode();
    info.put("uuid", uuid.toString())
        .put(
            "title",
            course.exercises().stream()
                .map(exercise -> exercise.spec().title())
                .collect(Collectors.joining(", ")))
        .put("topic", "Algorithms")
        .put("type", "v3")
        .put("singleVariant", true)
        .put("gradingMethod", "External")
        .putObject("externalGradingOptions")
        .put("image", "prairielearn/grader-java")
        .put("entrypoint", "/grade/tests/run.sh")
        .put("timeout", seconds);
    return info.toPrettyString() + "\n";
  }

  static String page(RecordedCourse course) {
    String statements =
        course.exercises().stream()
            .map(RecordedExercise::statement)
            .collect(Collectors.joining("\n"));
    String files =
        course.exercises().stream()
            .flatMap(exercise -> exercise.classes().stream())
            .distinct()
            .map(name -> name + ".java")
            .collect(Collectors.joining(","));
    return Resources.filled(
        PrairieLearnQuestion.class,
        "prairielearn-question.html",
        Map.of("STATEMENT", escaped(statements), "FILES", escaped(files)));
  }

  /** Braces too: the page is a Mustache template, which would swallow a matrix in Java. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("{", "&#123;")
        .replace("}", "&#125;");
  }
}
