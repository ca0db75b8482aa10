package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.submissions.Uploads.readClass;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.tarGz;
import static tally.engine.submissions.Uploads.write;
import static tally.engine.submissions.Uploads.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.model.Submission;
import tally.protocol.util.UsageException;

/** Whether a folder is one student, a class or several classes. */
class SeveralDownloadsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"submissions.zip, submissions (1).zip", "b.zip, a.zip"})
  void twoDownloadsAreOneClassHoweverTheyAreGiven(String early, String late) throws IOException {
    byte[] first = zip("ada_5301_900100_Sort.java", sort(1), "ben_5302_900101_Sort.java", sort(0));
    byte[] second =
        zip(
            "ada_5301_900100_Sort.java", sort(1),
            "ben_LATE_5302_900200_lab.zip", zip("Sort.java", sort(2)),
            "cy_LATE_5303_900201_Sort.java", sort(3));
    Path both = write(folder.resolve("both"), early, first, late, second);
    write(folder, "all.tar.gz", tarGz("lab2/" + early, first, "lab2/" + late, second));
    List<Submission> expected = readClass(both);
    assertThat(expected)
        .extracting(Submission::id, Submission::late, Uploads::graded, it -> it.files().size())
        .containsExactly(
            tuple("ada", false, sort(1), 1),
            tuple("ben", true, sort(2), 2),
            tuple("cy", true, sort(3), 1));
    assertThat(readClass(both.resolve(early), both.resolve(late))).isEqualTo(expected);
    assertThat(readClass(both.resolve(late), both.resolve(early))).isEqualTo(expected);
    assertThat(readClass(folder.resolve("all.tar.gz"))).isEqualTo(expected);
  }

  @Test
  void aLaterDownloadMayLieInAnUnpackedOne() throws IOException {
    write(
        folder,
        "Ada_1_assignsubmission_file/Sort.java",
        sort(0),
        "Ben_2_assignsubmission_file/Sort.java",
        sort(2),
        "CS1-Lab 2-4711.zip",
        zip("Ada_1_assignsubmission_file/Sort.java", sort(1)));
    assertThat(readClass(folder))
        .extracting(Submission::id, Uploads::graded)
        .containsExactly(tuple("Ada", sort(1)), tuple("Ben", sort(2)));
  }

  @Test
  void namesakesWithNoIdStayApartAndNeedAPerson() throws IOException {
    write(folder, "mon/ada/Sort.java", sort(1), "tue/ada/Sort.java", sort(2));
    assertThat(readClass(folder.resolve("mon"), folder.resolve("tue")))
        .extracting(Submission::id, Uploads::graded, it -> it.attention().size())
        .containsExactly(tuple("ada", sort(1), 0), tuple("ada-tue", sort(2), 1));
  }

  @Test
  void aShellMayGiveEachStudentAsAPath() throws IOException {
    write(folder, "ada/Sort.java", sort(1), "ben/lab2/Sort.java", sort(2), "cy.java", sort(3));
    assertThat(readClass(folder.resolve("ada"), folder.resolve("ben"), folder.resolve("cy.java")))
        .isEqualTo(readClass(folder));
  }

  @Test
  void aStudentsOwnFilesNeverMakeThemADownload() throws IOException {
    write(
        folder,
        "ada_submission/Sort.java",
        sort(1),
        "ada_submission/IMG_20260301_211507_1.jpg",
        "",
        "ada_submission/IMG_20260302_211508_1.jpg",
        "",
        "ben/lab-1/.git/HEAD",
        "",
        "ben/lab-2/.git/HEAD",
        "",
        "ben/lab-3/.git/HEAD",
        "",
        "cy/submission_metadata.yml",
        "a: [",
        "di/di_5301_900100_Sort.java",
        sort(2));
    assertThat(readClass(folder))
        .extracting(Submission::id)
        .containsExactly("ada_submission", "ben", "cy", "di");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sort.java", "Sort (1).java", "my-sort/Sort.java", "src/a/Sort.java"})
  void oneStudentsFolderIsPointedToCheck(String path) throws IOException {
    write(folder, path, sort(1), "test/SortTest.java", "class SortTest {}");
    assertThatThrownBy(() -> readClass(folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("tally check " + folder);
  }

  @Test
  void aTarIsReadLikeAZip() throws IOException {
    Object[] files = {"lib/junit.jar", zip("A.class", ""), "lab.jar", zip("Sort.java", sort(1))};
    write(folder, "a/ada.zip", zip(files), "b/ada.tar.gz", tarGz(files));
    List<Submission> fromTar = readClass(folder.resolve("b"));
    assertThat(fromTar).isEqualTo(readClass(folder.resolve("a")));
    assertThat(fromTar).extracting(Uploads::graded).containsExactly(sort(1));
  }
}
