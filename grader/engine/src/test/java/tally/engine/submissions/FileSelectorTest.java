package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.submissions.Uploads.STARTER;
import static tally.engine.submissions.Uploads.exercise;
import static tally.engine.submissions.Uploads.paths;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.write;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.Submission;
import tally.protocol.source.Selection;

class FileSelectorTest {
  @TempDir Path folder;

  private Selection select(Object... files) throws IOException {
    return FileSelector.select(new Intake(null).readOne(write(folder, files)), exercise("Sort"));
  }

  @ParameterizedTest
  @CsvSource({
    "Sort-1.java, Sort.java, highest-numbered",
    "Sort (10).java, Sort (9).java, highest-numbered",
    "Sort_v2.java, Sort.java, highest-numbered",
    "Sort.java, Sort - Copy (2).java, backups",
    "Sort.java, SortOld.java, backups",
    "lab/src/Sort.java, old/Sort-3.java, backups",
    "lab/Sort.java, lab_backup.d/Sort.java, backups",
    "src/main/java/Sort.java, target/Sort.java, build output",
    "src/main/java/Sort.java, src/test/java/Sort.java, tests",
    "work/my_sort/Sort.java, other/Sort.java, exercise's folder",
    "Sort.java, Trial.java, named after",
    "Sort.java, Sort.txt, named after",
    "lab/src/Sort.java, Sort.java, src folder",
    "Sort.java, lab/Sort.java, fewest folders",
    "v10/Sort.java, v9/Sort.java, sorts last",
    "attempt-10/lab/Sort.java, attempt-9/Sort-1.java, latest attempt"
  })
  void choosesByTheDocumentedRuleAndSaysSo(String winner, String loser, String reason)
      throws IOException {
    Selection selection = select(winner, sort(1), loser, sort(2));
    assertThat(paths(selection.roots())).containsExactly(winner);
    assertThat(selection.attention())
        .singleElement()
        .asString()
        .contains("Graded " + winner, loser, reason);
  }

  @Test
  void anUntouchedStarterLosesEvenWhenSignedAndMoved() throws IOException {
    Selection selection =
        select(
            "Sort.java",
            "// Ada\npackage lab;\n" + STARTER.replace("  ", "\t"),
            "old/x.java",
            sort(1));
    assertThat(paths(selection.roots())).containsExactly("old/x.java");
    assertThat(selection.untouchedStarter()).isFalse();
    assertThat(selection.attention()).singleElement().asString().contains("starter");
    assertThat(selection.notes()).containsExactly("my-sort was graded from old/x.java.");
  }

  @Test
  void knowsAnUntouchedStarter() throws IOException {
    assertThat(select("Sort.java", STARTER).untouchedStarter()).isTrue();
  }

  @Test
  void aCopyThatDoesNotParseLoses() throws IOException {
    assertThat(paths(select("Sort.java", sort(1), "Sort-1.java", "public class Sort {").roots()))
        .containsExactly("Sort.java");
  }

  @Test
  void ofNamesakesInTwoPackagesTheOneWithTheStartersMethodsWins() throws IOException {
    Selection selection =
        select(
            "lab/a/Sort.java",
            "package a; class Sort { void sort() { return; } }",
            "z/Sort.java",
            "package z; class Sort { void main() {} }");
    assertThat(paths(selection.roots())).containsExactly("lab/a/Sort.java");
  }

  @Test
  void eachExerciseMayHaveItsOwnHelperOfOneName() throws IOException {
    Selection selection =
        select(
            "a/Sort.java",
            "class Sort { Digits d; }",
            "a/Digits.java",
            "class Digits {}",
            "b/Digits.java",
            "class Digits { int x; }");
    assertThat(paths(selection.support())).containsExactly("a/Digits.java");
    assertThat(selection.attention()).isEmpty();
  }

  @Test
  void identicalCopiesAreNoAmbiguity() throws IOException {
    Selection selection = select("Sort.java", sort(1), "b/Sort.java", "package b;\n" + sort(1));
    assertThat(paths(selection.roots())).containsExactly("Sort.java");
    assertThat(selection.attention()).isEmpty();
  }

  @Test
  void helpersAreTheCopiesNearestToTheRoot() throws IOException {
    Selection selection =
        select(
            "a/lab/Sort.java", "package lab; import util.*; public class Sort { Swaps s; Node n; }",
            "a/lab/Node.java", "package lab; class Node { Sort back; }",
            "a/util/Swaps.java", "package util; public class Swaps { Cell c; }",
            "a/util/Cell.java", "package util; class Cell {}",
            "a/graph/Node.java", "package graph; public class Node { broken",
            "z/util/Swaps.java", "package util; public class Swaps {}",
            "a/lab/SortTest.java",
                "package lab; import org.testng.Assert; class SortTest { Sort s; }",
            "a/lab/Unrelated.java", "package lab; class Unrelated {");
    assertThat(paths(selection.support()))
        .containsExactlyInAnyOrder("a/lab/Node.java", "a/util/Swaps.java", "a/util/Cell.java");
    assertThat(selection.attention()).singleElement().asString().contains("Swaps", "nearest");
  }

  @Test
  void aClassFromAnotherFolderDoesNotHideTheJdks() throws IOException {
    Selection selection =
        select(
            "week2/Sort.java",
                "import java.util.*; public class Sort { Stack<Integer> s; Queue q; }",
            "week2/Queue.java", "class Queue {}",
            "week1/Stack.java", "class Stack {}");
    assertThat(paths(selection.support())).containsExactly("week2/Queue.java");
  }

  @Test
  void noClassIsDeclaredTwice() throws IOException {
    Selection selection =
        select(
            "Sort.java",
            "public class Sort { Node n; Halves h; } class Node {}",
            "Node.java",
            "class Node { int x; }",
            "Halves.java",
            "class Halves { Node n; }");
    assertThat(paths(selection.support())).containsExactly("Halves.java");
  }

  @Test
  void rootsMayLackSomeClassesAndShareAFile() throws IOException {
    Submission submission =
        new Intake(null).readOne(write(folder, "Sort.java", "class Sort {} class Failure {}"));
    assertThat(
            paths(FileSelector.select(submission, exercise("Sort", "Failure", "Absent")).roots()))
        .containsExactly("Sort.java");
  }

  @ParameterizedTest
  @CsvSource({"sort.java, sort", "Sort.java, Main", "x.java, SORT"})
  void aWronglyNamedClassGetsANoteToActOn(String file, String type) throws IOException {
    Selection selection = select(file, "public class " + type + " {}");
    assertThat(selection.roots()).isEmpty();
    assertThat(selection.notes())
        .singleElement()
        .asString()
        .contains(file + " declares the class " + type, "exactly Sort", "Rename");
    assertThat(selection.attention()).isEqualTo(selection.notes());
  }
}
