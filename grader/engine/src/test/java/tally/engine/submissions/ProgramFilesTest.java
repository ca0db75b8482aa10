package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.course.Course;
import tally.engine.io.AtomicFile;
import tally.engine.javasource.SourceParser;
import tally.engine.model.Origin;
import tally.engine.model.Submission;
import tally.protocol.source.Selection;
import tally.protocol.source.TextFile;

/** Which file is taken for the program "range-sums", in a course that has other exercises too. */
class ProgramFilesTest {
  @TempDir Path folder;

  private static String program(String name) {
    return "class " + name + " { public static void main(String... a) { System.in.read(); } }";
  }

  private void write(String path, String text) {
    AtomicFile.write(folder.resolve(path), text);
  }

  @BeforeEach
  void writeCourse() {
    for (String id : List.of("range-sums", "flow")) {
      write(id + "/exercise.json", "{\"title\": \"T\", \"program\": true}");
      write(id + "/reference/Main.java", program("Main"));
      write(id + "/data/1.in", "");
      write(id + "/data/1.ans", "");
    }
    write("sort/exercise.json", "{\"title\": \"T\", \"classes\": [\"Sorter\"]}");
  }

  @ParameterizedTest
  @CsvSource({
    "src/Anything.java, src/Anything.java",
    "Main.java RangeSums.java, RangeSums.java",
    "flow/Main.java range_sums/Sol.java, range_sums/Sol.java",
    "Zgen.java Main.java, Main.java",
    "src/Main.java src/Mine.java, src/Mine.java",
    "Sorter.java Flow.java A.java, A.java",
    "Sorter.java flow/Main.java, ''"
  })
  void theProgramIsFoundByItsMain(String paths, String chosen) {
    Course course = Course.open(folder);
    List<TextFile> files =
        Stream.of(paths.split(" "))
            .map(
                path ->
                    new TextFile(
                        path,
                        program(path.replaceAll(".*/|\\.java", ""))
                            .replace(
                                "System.in.read();",
                                path.equals("src/Main.java") ? "" : "System.in.read();")))
            .toList();
    Submission work =
        new Submission(
            "ada", null, null, SourceParser.parseAll(files), List.of(), List.of(), Origin.NONE);

    Selection selection =
        FileSelector.select(
            work, course.exercise("range-sums"), () -> course.namesOfOthers("range-sums"));

    assertThat(
            selection.roots().stream()
                .map(root -> root.file().path())
                .collect(Collectors.joining()))
        .isEqualTo(chosen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      data/2.in | | has no answer
      data/2.ans | | has no input
      reference/Main.java | class Main { /* void main( */ } | has no main method
      exercise.json | {"title": "T"} | add "program": true
      exercise.json | {"title": "T", "output": {}} | is for programs
      exercise.json | {"title": "T", "program": true, "output": {"tolerence": 1}} | Did you mean "tolerance"?
      exercise.json | {"title": "T", "program": true, "output": {"folders": {"big": {}}}} | where data/ has no case
      """)
  void aMistakeInTheExerciseIsNamed(String path, String text, String message) {
    write("flow/" + path, text == null ? "" : text);

    assertThatThrownBy(() -> Course.open(folder).exercise("flow")).hasMessageContaining(message);
  }
}
