package tally.engine.authoring.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.engine.course.CourseLayout;
import tally.engine.javasource.MainMethods;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.job.PreparedExercise;
import tally.protocol.source.TextFile;
import tally.protocol.wire.Wire;

/**
 * An exercise with a recording in place of its reference, checks and known solutions.
 *
 * @param caseFiles what its checks read of a program's {@code data/}
 * @param withheld how many checks were left out
 */
public record RecordedExercise(
    PreparedExercise recording,
    Map<String, byte[]> caseFiles,
    String statement,
    List<TextFile> starter,
    List<TextFile> given,
    int withheld) {
  public String id() {
    return recording.id();
  }

  public Spec spec() {
    return recording.spec();
  }

  /** The classes to hand in. */
  public List<String> classes() {
    return MainMethods.handedIn(spec(), starter);
  }

  /** Its folder in a course. */
  Map<String, byte[]> files() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("title", spec().title());
    classes().forEach(json.putArray("classes")::add);
    Map<String, byte[]> files = new TreeMap<>();
    if (spec().program() != null) {
      json.put("program", true);
    }
    caseFiles.forEach((path, bytes) -> files.put(CourseLayout.DATA + "/" + path, bytes));
    files.put(CourseLayout.SPEC, (json + "\n").getBytes(UTF_8));
    if (withheld > 0) {
      files.put(CourseLayout.WITHHELD, (withheld + "\n").getBytes(UTF_8));
    }
    files.put(CourseLayout.RECORDING, Wire.encode(recording));
    files.put(CourseLayout.STATEMENT, statement.getBytes(UTF_8));
    starter.forEach(file -> files.put(CourseLayout.STARTER + "/" + file.path(), bytes(file)));
    given.forEach(file -> files.put(CourseLayout.GIVEN + "/" + file.path(), bytes(file)));
    return files;
  }

  /** The folder that a student works in. */
  Map<String, byte[]> workspace() {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(CourseLayout.STATEMENT, statement.getBytes(UTF_8));
    for (TextFile file : given) {
      if (starter.stream().noneMatch(copy -> copy.fileName().equals(file.fileName()))) {
        files.put(file.path(), bytes(file));
      }
    }
    starter.forEach(file -> files.put(file.path(), bytes(file)));
    caseFiles.forEach(
        (path, bytes) -> {
          if (!Program.isSecret(path)) {
            files.put(CourseLayout.DATA + "/" + path, bytes);
          }
        });
    // For the IDE alone. The folder is hidden, so that they are not taken for the student's work.
    recording.givenJars().forEach((name, jar) -> files.put(".given/" + name, jar));
    return files;
  }

  private static byte[] bytes(TextFile file) {
    return file.text().getBytes(UTF_8);
  }
}
