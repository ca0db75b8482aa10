package tally.engine.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.course.Course;
import tally.engine.io.AtomicFile;
import tally.engine.javasource.SourceParser;
import tally.engine.model.Fingerprint;
import tally.engine.model.Results;
import tally.engine.model.SameWork;
import tally.engine.model.Samples;
import tally.engine.model.Submission;
import tally.engine.model.SubmissionResult;
import tally.engine.report.summary.Wording;
import tally.engine.submissions.FileSelector;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.TextFile;

/** From the text of a class's solutions to who is listed with whom. */
class FingerprintsTest {
  private static final String TEXTBOOK =
      """
      public class Search {
        // Write your search here.
        public static int find(int[] a, int key) {
          int LO = 0, HI = a.length - 1;
          while (LO <= HI) {
            int MID = LO + (HI - LO) / 2;
            if (key < a[MID]) HI = MID - 1; else if (key > a[MID]) LO = MID + 1; else return MID;
          }
          return -1;
        }
      }
      """;

  @TempDir Path folder;
  private final Map<String, String> solutions = new TreeMap<>();

  private static String textbook(String suffix) {
    return TEXTBOOK
        .replace("LO", "lo" + suffix)
        .replace("HI", "hi" + suffix)
        .replace("MID", "mid" + suffix);
  }

  private static String unusual(int number) {
    return textbook("").replace("return -1", "return -" + (number + 2));
  }

  /** Each match, as its students and what is said of it. */
  private List<String> listed() {
    Map<String, String> files =
        Map.of(
            "exercise.json", "{\"title\": \"Search\"}",
            "reference/Search.java", textbook(""),
            "checks/SearchTest.java", "class SearchTest {}",
            "starter/Search.java",
                "public class Search { // Write your search here.\n public static int find(int[] a, int key) { return 0; } }");
    for (Map.Entry<String, String> file : files.entrySet()) {
      AtomicFile.write(folder.resolve("search").resolve(file.getKey()), file.getValue());
    }
    Exercise exercise = Course.open(folder).exercise("search");
    List<SubmissionResult> students = new ArrayList<>();
    solutions.forEach(
        (id, text) -> {
          Submission work =
              Submission.of(id, List.of(SourceParser.parse(new TextFile("Search.java", text))));
          Fingerprint print =
              new Fingerprints(exercise).of(work, FileSelector.select(work, exercise));
          students.add(Samples.student(id, Samples.exercise("search", 10).with(print)));
        });
    return new SameWork(new Results(1, 1, false, List.of(), students, null))
        .listed().stream().map(it -> it.students() + " " + Wording.of(it)).toList();
  }

  @Test
  void identicalFilesAreListedHoweverManyAndHonestOnesOfTheSameStructureAreNot() {
    IntStream.range(0, 5)
        .forEach(i -> solutions.put("copy" + i, textbook("").replace("\n", "\n" + " ".repeat(i))));
    IntStream.range(0, 7).forEach(i -> solutions.put("honest" + i, textbook("_" + i)));
    IntStream.range(0, 13).forEach(i -> solutions.put("own" + i, unusual(i)));
    assertThat(listed())
        .containsExactly("[copy0, copy1, copy2, copy3, copy4] identical but for layout");
  }

  @Test
  void withinACrowdTheSameCommentsOrRareNamesStandOut() {
    IntStream.range(0, 7).forEach(i -> solutions.put("honest" + i, textbook("_" + i)));
    solutions.put("ada", textbook("A") + "// n/2 is teh half each time");
    solutions.put("ben", textbook("B") + "/* n/2 is teh half\n * each time */");
    solutions.put("cy", "// Cy\n" + textbook("Banana"));
    solutions.put("di", "// Di\n" + textbook("Banana"));
    assertThat(listed())
        .containsExactly(
            "[ada, ben] 1 comment the same", "[cy, di] 3 names that nobody else chose");
  }

  @Test
  void theReferencesStructureIsMarkedAsCommonAndComesLast() {
    solutions.put("ada", textbook("A"));
    solutions.put("ben", textbook("B"));
    solutions.put("cy", unusual(1));
    solutions.put("di", unusual(1).replace("mid", "m").replace("while", "int spare = 7; while"));
    assertThat(listed())
        .containsExactly(
            "[cy, di] the same structure",
            "[ada, ben] merely common: honest work often has this structure");
  }

  @Test
  void aShortSolutionIsListedOnlyIfItIsIdentical() {
    String brief =
        "public class Search { public static int find(int[] a, int key) { return -1; } }";
    List.of("ada", "ben").forEach(id -> solutions.put(id, brief));
    List.of("cy", "di").forEach(id -> solutions.put(id, brief + " // I give up here"));
    solutions.put("ed", brief.replace("key", "wanted"));
    assertThat(listed())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .isEqualTo("[cy, di] identical but for layout, 1 comment the same"),
            second -> assertThat(second).startsWith("[ada, ben] identical but for layout"));
  }
}
