package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.submissions.Uploads.exercise;
import static tally.engine.submissions.Uploads.graded;
import static tally.engine.submissions.Uploads.paths;
import static tally.engine.submissions.Uploads.readClass;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.tarGz;
import static tally.engine.submissions.Uploads.write;
import static tally.engine.submissions.Uploads.zip;
import static tally.engine.submissions.Uploads.zipIn;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.Submission;
import tally.protocol.source.Selection;

class UntidyWorkTest {
  private final Intake intake = new Intake(null);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sort-1.java",
        "sort (1).JAVA",
        "Sort.java.txt",
        "Sort.txt",
        "homework.java",
        "Sort.java (2)"
      })
  void goesByTheDeclaredClass(String name) throws IOException {
    Submission submission = intake.readOne(write(folder, name, sort(1)));
    assertThat(graded(submission)).isEqualTo(sort(1));
    assertThat(submission.notes()).singleElement().asString().contains(name, "Sort");
    assertThat(submission.attention()).isEmpty();
  }

  @Test
  void findsTheWorkInEveryShape() throws IOException {
    write(
        folder,
        "a-plain/Sort.java",
        sort(1),
        "b-zip.ZIP",
        zip("lab/lab/Sort.java", sort(1), "__MACOSX/lab/._Sort.java", "\0\5\26\7"),
        "c-tar.tar.gz",
        tarGz("./lab/Sort.java", sort(1), "./lab/._Sort.java", "\0\5\26\7"),
        "d-nested/outer.zip",
        zip("inner.tgz", tarGz("last.zip", zip("Sort.java", sort(1)))),
        "e-backslashes.zip",
        zip("lab\\", "", "lab\\src\\Sort.java", sort(1)),
        "f-misnamed.rar",
        zip("Sort.java", sort(1)),
        "g-maven/src/main/java/Sort.java",
        sort(1),
        "g-maven/src/main/java/module-info.java",
        "module lab {}",
        "g-maven/src/main/java/package-info.java",
        "package lab;",
        "g-maven/.history/Sort_2026.java",
        sort(2),
        "g-maven/target/classes/Sort.class",
        "\0",
        "g-maven/Empty.java",
        "",
        "h-loose.java",
        sort(1),
        "i-zipped.java.zip",
        zip("Sort.java", sort(1)),
        "README.md",
        "Not a student.",
        ".DS_Store",
        "",
        "results/results.json",
        "{}",
        "results/grades.csv",
        "",
        "results/index.html",
        "");
    assertThat(readClass(folder))
        .allSatisfy(
            submission -> {
              assertThat(submission.files()).hasSize(1);
              assertThat(graded(submission)).isEqualTo(sort(1));
              assertThat(submission.attention()).isEmpty();
              assertThat(submission.toString()).doesNotContain(folder.toString());
            })
        .extracting(Submission::id)
        .containsExactly(
            "a-plain",
            "b-zip",
            "c-tar",
            "d-nested",
            "e-backslashes",
            "f-misnamed",
            "g-maven",
            "h-loose",
            "i-zipped");
  }

  @ParameterizedTest
  @CsvSource({
    "IBM437,Zoë Núñez",
    "IBM850,Søren Müller",
    "windows-1252,José García",
    "GBK,王小明",
    "Shift_JIS,ソート山田",
    "UTF-8,Łukasz"
  })
  void readsEntryNamesInAnyCodePage(String charset, String name) throws IOException {
    write(
        folder,
        "class.zip",
        zipIn(Charset.forName(charset), name + "/Sort.java", sort(1), "ada/Sort.java", sort(2)));
    assertThat(readClass(folder.resolve("class.zip")))
        .extracting(Submission::id)
        .containsExactlyInAnyOrder(name, "ada");
  }

  @Test
  void composesAccentsInNames() throws IOException {
    write(
        folder,
        "Zoe\u0308/U\u0308bung/Sort.java",
        sort(1),
        "x.tgz",
        tarGz("é".repeat(70) + "/Sort.java", sort(1)));
    assertThat(readClass(folder))
        .extracting(Submission::id, submission -> paths(submission.files()))
        .containsExactly(
            tuple("Zoë", List.of("Übung/Sort.java")),
            tuple("x", List.of("é".repeat(70) + "/Sort.java")));
  }

  @Test
  void idsThatCollideGetASuffixThatOthersDoNotChange() throws IOException {
    write(folder, "ada/Sort.java", sort(1), "ada.zip", zip("Sort.java", sort(2)));
    assertThat(readClass(folder)).extracting(Submission::id).containsExactly("ada", "ada-zip");
    write(folder, "ada.java", sort(3));
    assertThat(readClass(folder))
        .extracting(Submission::id, Uploads::graded)
        .containsExactly(
            tuple("ada", sort(1)), tuple("ada-java", sort(3)), tuple("ada-zip", sort(2)));
  }

  @Test
  void looksThroughAFolderAroundTheClassButNotThroughALoneStudent() throws IOException {
    write(
        folder,
        "week3.tar.gz",
        tarGz("section/ada/Sort.java", sort(1), "section/bob.zip", zip("Sort.java", sort(2))),
        "lone/ada/first/Sort.java",
        sort(1),
        "lone/ada/second/Other.java",
        "class Other {}");
    assertThat(readClass(folder.resolve("week3.tar.gz")))
        .extracting(Submission::id)
        .containsExactly("ada", "bob");
    assertThat(readClass(folder.resolve("lone"))).extracting(Submission::id).containsExactly("ada");
  }

  @Test
  void repairsWhatSavingDidAndSaysSo() throws IOException {
    String damaged = "// Ada\r\n\ufeffpublic\u00a0class Sort {}\r\n";
    Submission submission =
        intake.readOne(write(folder, "Sort.java", damaged.getBytes(Charset.forName("UTF-16"))));
    assertThat(graded(submission)).isEqualTo("// Ada\npublic class Sort {}\n");
    assertThat(String.join("\n", submission.notes()))
        .contains("Sort.java was read as UTF-16", "invisible");
  }

  @Test
  void anEncodingInWhichTheFileParsesBeatsOneInWhichItDoesNot() throws IOException {
    String text = "public class Sort { char c = 'é'; }";
    write(folder, "Sort.java", text);
    assertThat(graded(new Intake(Charset.forName("windows-1252")).readOne(folder))).isEqualTo(text);
  }

  @Test
  void oneFileBringsTheHelpersThatItNeeds() throws IOException {
    String root = "package lab; import util.Swaps; public class Sort { Halves h; Swaps s; }";
    write(
        folder,
        "lab/Sort-1.java",
        root,
        "lab/Sort-2.java",
        "package lab; public class Sort {}",
        "lab/Halves.java",
        "package lab; class Halves {}",
        "lab/Power.java",
        "package lab; class Power {",
        "util/Swaps.java",
        "package util; public class Swaps { Cell c; }",
        "util/Cell.java",
        "package util; class Cell {}",
        "util/Unused.java",
        "package util; class Unused {}");
    Submission submission = intake.readOne(folder.resolve("lab/Sort-1.java"));
    assertThat(paths(submission.files()))
        .containsExactlyInAnyOrder(
            "Sort-1.java", "Halves.java", "util/Swaps.java", "util/Cell.java");
    assertThat(graded(submission)).isEqualTo(root);
  }

  @Test
  void anUploadThatAPlatformRenamedIsToldByItsContent() throws IOException {
    write(folder, "a/submission", zip("Sort.java", sort(1)), "b/submission", sort(2));
    assertThat(graded(intake.readOne(folder.resolve("a/submission")))).isEqualTo(sort(1));
    assertThat(graded(intake.readOne(folder.resolve("b/submission")))).isEqualTo(sort(2));
  }

  @Test
  void resultsAreNoStudentButAStudentMayHoldResults() throws IOException {
    write(
        folder,
        "out/.tally-results",
        "",
        "out/saved/a",
        "",
        "ada/.tally-results",
        "",
        "ada/src/Sort.java",
        sort(1));
    assertThat(readClass(folder)).extracting(Submission::id).containsExactly("ada");
  }

  @Test
  void aKitFolderIsReadWithoutRemark() throws IOException {
    write(
        folder,
        "tally.jar",
        zip("Sort.java", sort(9)),
        "README.md",
        "",
        "LICENSE",
        "Text",
        "my-sort/README.md",
        "public class Sort {}",
        "my-sort/Sort.java",
        sort(1));
    Submission submission = intake.readOne(folder);
    Selection selection = FileSelector.select(submission, exercise("Sort"));
    assertThat(paths(submission.files())).containsExactly("my-sort/Sort.java");
    assertThat(
            List.of(
                submission.notes(),
                submission.attention(),
                selection.notes(),
                selection.attention()))
        .allMatch(List::isEmpty);
  }

  @Test
  void aJarIsReadWhenItHoldsTheOnlySource() throws IOException {
    write(folder, "lab.jar", zip("lab/Sort.java", sort(1), "lab/Sort.class", ""));
    Submission submission = intake.readOne(folder);
    assertThat(graded(submission)).isEqualTo(sort(1));
    assertThat(submission.attention())
        .singleElement()
        .asString()
        .contains("lab.jar holds the only");
  }

  @Test
  void tallysOwnJarIsNobodysWork() throws IOException {
    write(folder, "copy.jar", zip("tally/Main.class", "", "exercises/Sort.java", sort(1)));
    assertThat(intake.readOne(folder).files()).isEmpty();
  }

  @Test
  void aSpaceAfterTheEndingDoesNoHarm() throws IOException {
    write(folder, "lab.zip", zip("Sort.java ", sort(1)));
    assertThat(graded(intake.readOne(folder))).isEqualTo(sort(1));
  }

  @Test
  void aGuessedEncodingNeedsAPersonOnlyWhereItCanChangeTheResult() throws IOException {
    Charset western = Charset.forName("windows-1252");
    write(
        folder,
        "comment/Sort.java",
        "class Sort {} // £é".getBytes(western),
        "few/Sort.java",
        "class Sort { String s = \"£é\"; }".getBytes(western),
        "polish/Sort.java",
        "class Sort { String s = \"pusty był węzeł\"; }".getBytes("windows-1250"),
        "word/Sort.java",
        "class Sort { String s = \"Größe\"; }".getBytes(western));
    List<Submission> all = readClass(folder);
    assertThat(Uploads.graded(all.get(1))).contains("£é");
    assertThat(all).extracting(it -> it.attention().size()).containsExactly(0, 1, 1, 0);
  }
}
