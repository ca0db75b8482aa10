package tally.engine.assignment;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.course.Course;
import tally.engine.course.JsonReader;
import tally.engine.course.JsonValue;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ScoreMath;
import tally.engine.store.Correction;
import tally.engine.text.DateOrder;
import tally.engine.text.Printable;
import tally.engine.text.Spelling;
import tally.engine.text.TextDecoder;
import tally.engine.text.WrittenTime;

/**
 * An assignment file as written. The files that it names are read only when they are needed, since
 * a kit is made before they exist.
 *
 * @param exercises the points of each, in the file's order
 * @param deadline null when the assignment has no due date
 */
public record AssignmentFile(
    Path file,
    JsonValue json,
    AssignmentSummary summary,
    Map<String, BigDecimal> exercises,
    @Nullable Long seed,
    @Nullable Deadline deadline,
    @Nullable DateOrder dateOrder) {
  private static final String EXERCISES = "{\"merge-sort\": 20}";
  private static final String EXAMPLE = "{\"exercises\": " + EXERCISES + "}";
  private static final String DUE = "\"2026-10-02T23:59\"";
  private static final String ZONE = "\"Europe/Berlin\"";

  private static final List<String> PATHS = List.of("course", "roster", "extensions", "fixes");
  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of(
                  "title",
                  "exercises",
                  "marks",
                  "rubric",
                  "overrides",
                  "seed",
                  "due",
                  "timeZone",
                  "dateOrder",
                  "late",
                  "formatVersion",
                  "$schema"),
              PATHS.stream())
          .toList();

  /** Reads and checks the file. Each error names its line and the fix. */
  public static AssignmentFile read(Path file) {
    String text = TextDecoder.decode(TypedTable.bytesOf(file), null).text();
    JsonValue json = JsonReader.read(file.toString(), text, EXAMPLE);
    json.requireFormat(FIELDS, EXAMPLE, "assignment.schema.json");
    PATHS.forEach(field -> json.get(field).ifPresent(value -> resolve(file, value)));
    json.get("overrides").ifPresent(all -> all.oneOrMany().forEach(it -> resolve(file, it)));
    JsonValue listed = json.require("exercises", EXERCISES);
    Map<String, BigDecimal> exercises = new LinkedHashMap<>();
    listed.fields(EXERCISES).forEach((id, points) -> exercises.put(id, points.worth()));
    if (exercises.isEmpty()) {
      throw listed.error("is empty. Name an exercise and its points, such as " + EXERCISES + ".");
    }
    return new AssignmentFile(
        file,
        json,
        summary(json, exercises.keySet()),
        exercises,
        json.get("seed")
            .map(value -> value.whole(Long.MIN_VALUE, Long.MAX_VALUE, "7"))
            .orElse(null),
        deadline(json),
        json.get("dateOrder").map(AssignmentFile::dateOrder).orElse(null));
  }

  /** The same assignment, with a flag's order of day and month in place of its own. */
  public AssignmentFile with(@Nullable DateOrder order) {
    return order == null
        ? this
        : new AssignmentFile(file, json, summary, exercises, seed, deadline, order);
  }

  /** The file or folder that a field names, which must exist. */
  public Optional<Path> path(String field) {
    return json.get(field).map(this::existing);
  }

  /** The files of overrides, which must exist. */
  public List<Path> overrides() {
    return json.get("overrides").stream()
        .flatMap(all -> all.oneOrMany().stream())
        .map(this::existing)
        .toList();
  }

  private Path existing(JsonValue value) {
    Path path = resolve(file, value);
    if (!Files.exists(path)) {
      throw value.error(
          "names " + path + ", which does not exist. Create it, or remove this line.");
    }
    return path;
  }

  /** Refuses, at its line, an exercise that the course does not have. */
  public void requireIn(Course course) {
    for (Map.Entry<String, JsonValue> exercise :
        json.require("exercises", EXERCISES).fields(EXERCISES).entrySet()) {
      if (!course.ids().contains(exercise.getKey())) {
        String fix =
            Spelling.closest(exercise.getKey(), course.ids())
                .map(id -> "Did you mean \"" + id + "\"?")
                .orElse("tally list shows the exercises, and \"course\" names your own.");
        throw exercise.getValue().error("is not an exercise of the course. " + fix);
      }
    }
  }

  private static Path resolve(Path file, JsonValue value) {
    try {
      return file.resolveSibling(value.text("\"export.csv\"").replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw value.mustBe("a path", "\"export.csv\"");
    }
  }

  private static AssignmentSummary summary(JsonValue json, Set<String> exercises) {
    List<AssignmentSummary.Mark> marks =
        json.get("marks").map(listed -> marks(listed, exercises)).orElse(List.of());
    List<String> subjects = new ArrayList<>(exercises);
    marks.forEach(mark -> subjects.add(mark.name()));
    subjects.add(Correction.TOTAL);
    return new AssignmentSummary(
        json.get("title").map(value -> value.text("\"Lab 2\"")).orElse(null),
        marks,
        json.get("rubric").map(rubric -> RubricField.read(rubric, subjects)).orElse(List.of()));
  }

  private static List<AssignmentSummary.Mark> marks(JsonValue listed, Set<String> exercises) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(exercises);
    taken.add(Correction.TOTAL);
    List<AssignmentSummary.Mark> marks = new ArrayList<>();
    for (Map.Entry<String, JsonValue> mark : listed.fields("{\"style\": 5}").entrySet()) {
      String name = mark.getKey();
      if (name.isBlank() || !taken.add(name.strip())) {
        throw mark.getValue()
            .error("needs a name of its own: not total, an exercise's or another mark's.");
      }
      marks.add(new AssignmentSummary.Mark(name.strip(), ScoreMath.tidy(mark.getValue().worth())));
    }
    return List.copyOf(marks);
  }

  private static @Nullable Deadline deadline(JsonValue json) {
    Optional<ZoneId> zone = json.get("timeZone").map(AssignmentFile::zone);
    JsonValue due = json.get("due").orElse(null);
    if (due == null) {
      for (String field : List.of("late", "extensions")) {
        if (json.get(field).isPresent()) {
          throw json.get(field).get().error("needs a \"due\". Add \"due\": " + DUE + ".");
        }
      }
      return null;
    }
    if (zone.isEmpty()) {
      throw due.error("needs a \"timeZone\". Add \"timeZone\": " + ZONE + ", or your own.");
    }
    String text = due.text(DUE);
    List<WrittenTime> readings = WrittenTime.readings(text, null);
    if (!text.matches("\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d.*") || readings.isEmpty()) {
      throw due.mustBe("a date and a time", DUE);
    }
    return new Deadline(
        TimeCells.asDeadline(readings.get(0), zone.get()),
        zone.get(),
        json.get("late").map(LatePolicy::read).orElse(null));
  }

  private static ZoneId zone(JsonValue value) {
    String name = value.text(ZONE);
    try {
      return ZoneId.of(name);
    } catch (DateTimeException unknown) {
      String example =
          Spelling.closest(Printable.cut(name, 40), new TreeSet<>(ZoneId.getAvailableZoneIds()))
              .filter(near -> near.contains("/") && name.length() > 4)
              .map(near -> "\"" + near + "\"")
              .orElse(ZONE);
      throw value.mustBe("a region and a city", example);
    }
  }

  private static DateOrder dateOrder(JsonValue value) {
    return switch (value.text("\"dmy\"")) {
      case "dmy" -> DateOrder.DMY;
      case "mdy" -> DateOrder.MDY;
      default -> throw value.mustBe("\"dmy\" or \"mdy\"", "\"dmy\" for the day first");
    };
  }
}
