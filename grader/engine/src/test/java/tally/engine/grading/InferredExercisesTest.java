package tally.engine.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.course.Course;
import tally.engine.submissions.Intake;

/** Which exercises are graded when none is named. */
class InferredExercisesTest {
  private static final String SETS =
      "class Sets { int n = 1; void union() {} void find() {} void count() {} }";
  private static final String HELPER = "class Sets { void find() {} void join() {} }";

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void writeCourse() throws IOException {
    for (String type : List.of("Sets", "Tree")) {
      String code = type.equals("Sets") ? SETS.replace("int n = 1;", "") : "class Tree {}";
      String exercise = "course/" + type.toLowerCase(Locale.ROOT);
      write(exercise + "/exercise.json", "{\"title\": \"T\"}");
      write(exercise + "/reference/" + type + ".java", code);
      write(exercise + "/starter/" + type + ".java", code);
      write(exercise + "/checks/Checks.java", "class Checks { " + type + " it; }");
    }
    write("class/pat/Tree.java", "class Tree { Sets sets; }");
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private List<String> inferred() {
    return SelectedFiles.attemptedBy(
        new Intake(null)
            .readClass(List.of(folder.resolve("class")), null, Set.of("sets", "tree"), name -> {}),
        Course.open(folder.resolve("course")),
        log::add);
  }

  @Test
  void aHelperThatOnlySharesTheNameIsNoAttempt() throws IOException {
    write("class/pat/Sets.java", HELPER);

    assertThat(inferred()).containsExactly("tree");
    assertThat(log)
        .singleElement()
        .asString()
        .contains("Sets.java", "helper of tree", "no count, union", "--exercise");
  }

  @Test
  void aSolutionThatAnotherUsesIsOne() throws IOException {
    write("class/pat/Sets.java", SETS);

    assertThat(inferred()).containsExactly("sets", "tree");
  }

  @Test
  void theSameFileIsAnAttemptWhereNothingUsesIt() throws IOException {
    write("class/pat/Sets.java", HELPER);
    write("class/sam/Sets.java", HELPER);

    assertThat(inferred()).containsExactly("sets", "tree");
    assertThat(log).isEmpty();
  }
}
