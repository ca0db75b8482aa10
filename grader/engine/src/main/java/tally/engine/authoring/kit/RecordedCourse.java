package tally.engine.authoring.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.engine.course.CourseLayout;
import tally.protocol.job.JavaRelease;

/** One or more exercises, recorded at one seed. */
public record RecordedCourse(List<RecordedExercise> exercises) {
  public long seed() {
    return exercises.get(0).recording().seed();
  }

  /** The Java that grades, and the oldest that can run every exercise. */
  public JavaRelease release() {
    List<JavaRelease> all = exercises.stream().map(it -> it.recording().release()).toList();
    return Collections.max(all, Comparator.comparingInt(JavaRelease::needed));
  }

  public List<String> ids() {
    return exercises.stream().map(RecordedExercise::id).toList();
  }

  /** How many checks were left out. */
  public int withheld() {
    return exercises.stream().mapToInt(RecordedExercise::withheld).sum();
  }

  /** The files of a course that Tally can open. Each path starts with {@code exercises/}. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(CourseLayout.EXERCISES + "/" + CourseLayout.SEED, (seed() + "\n").getBytes(UTF_8));
    for (RecordedExercise exercise : exercises) {
      String folder = CourseLayout.EXERCISES + "/" + exercise.id() + "/";
      exercise.files().forEach((path, bytes) -> files.put(folder + path, bytes));
    }
    return files;
  }
}
