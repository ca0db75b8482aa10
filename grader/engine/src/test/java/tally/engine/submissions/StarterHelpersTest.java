package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.submissions.Uploads.paths;
import static tally.engine.submissions.Uploads.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.source.Selection;
import tally.protocol.source.TextFile;

/** A starter that needs no edit, as a helper and as one of the classes to hand in. */
class StarterHelpersTest {
  private static final String NODE = "class Node { int size() { return 1; } }";
  private static final String EDITED = "class Node { int size() { return 2; } }";

  @TempDir Path folder;

  private List<String> graded(String classes, Object... others) throws IOException {
    write(folder, "lab/Sort.java", "class Sort { Node top; }", "lab/Node.java", NODE);
    Selection selection =
        FileSelector.select(
            new Intake(null).readOne(write(folder, others)),
            Uploads.exercise(List.of(new TextFile("Node.java", NODE)), classes.split(" ")));
    List<String> all = new ArrayList<>(paths(selection.roots()));
    all.addAll(paths(selection.support()));
    return all;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sort", "Node Sort"})
  void beatsAnUnrelatedNamesake(String classes) throws IOException {
    assertThat(graded(classes, "quiz/Node.java", "enum Node { YES }")).contains("lab/Node.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sort", "Node Sort"})
  void beatsAnotherProgramsCopy(String classes) throws IOException {
    assertThat(
            graded(classes, "tree/Node.java", EDITED, "tree/Tree.java", "class Tree { Node n; }"))
        .contains("lab/Node.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sort", "Node Sort"})
  void losesToAnEditedCopy(String classes) throws IOException {
    assertThat(graded(classes, "mine/Node.java", EDITED)).contains("mine/Node.java");
  }
}
