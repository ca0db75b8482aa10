package tally.engine.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.submissions.Uploads.graded;
import static tally.engine.submissions.Uploads.readClass;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.tarGz;
import static tally.engine.submissions.Uploads.write;
import static tally.engine.submissions.Uploads.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.model.Submission;
import tally.protocol.util.UsageException;

class UnreadableWorkTest {
  private final Intake intake = new Intake(null);
  @TempDir Path folder;

  @Test
  void namesTheCause() throws IOException {
    byte[] zip = zip("Sort.java", sort(1));
    byte[] tar = tarGz("Sort.java", sort(1));
    byte[] damaged = zip.clone();
    damaged[45] ^= 1;
    byte[] encrypted = zip.clone();
    encrypted[encrypted.length - 22 - "Sort.java".length() - 46 + 8] |= 1;
    Files.createDirectory(folder.resolve("empty"));
    write(
        folder,
        "classes/Sort.class",
        "\0",
        "cut-zip.zip",
        Arrays.copyOf(zip, zip.length - 30),
        "cut-tar.tgz",
        Arrays.copyOf(tar, tar.length / 2),
        "damaged.zip",
        damaged,
        "encrypted.zip",
        encrypted,
        "nothing.zip",
        "",
        "rar.zip",
        "Rar!\u001a\7\0",
        "hidden/.work/Sort.java",
        sort(1),
        "packed.zip",
        zip("lab/.work/Sort.java", sort(1)),
        "essay/answer.pdf",
        "%PDF",
        "rich/Sort.java",
        "{\\rtf1\\ansi public class Sort}",
        "blank/Sort.java",
        "// Later.",
        "good/Sort.java",
        sort(1));
    List<Submission> all = readClass(folder);
    assertRefused(all, "empty", "is empty");
    assertRefused(all, "classes", "only compiled class files (Sort.class)");
    assertRefused(all, "cut-zip", "cut-zip.zip is a corrupt");
    assertRefused(all, "cut-tar", "cut-tar.tgz is a corrupt");
    assertRefused(all, "damaged", "Sort.java is corrupt");
    assertRefused(all, "encrypted", "password");
    assertRefused(all, "nothing", "empty file");
    assertRefused(all, "rar", "unsupported kind of archive (RAR)");
    assertRefused(all, "hidden", "only .work/ (a hidden folder");
    assertRefused(all, "packed", "only lab/.work/ (a hidden folder");
    assertRefused(all, "essay", "only answer.pdf");
    assertRefused(all, "rich", "not plain text");
    assertRefused(all, "blank", "no Java class");
    assertThat(graded(named(all, "good"))).isEqualTo(sort(1));
  }

  @Test
  void refusesPastEachLimitForThatStudentAlone() throws IOException {
    byte[] nested = zip("Sort.java", sort(1));
    for (int depth = 1; depth <= SourceCollector.MAX_ARCHIVE_DEPTH; depth++) {
      nested = zip("in.zip", nested);
    }
    byte[] zeros = new byte[100 << 20];
    write(
        folder,
        "large/Sort.java",
        sort(1) + " ".repeat(SourceCollector.MAX_SOURCE_BYTES),
        "large-in-tar.tgz",
        tarGz("Sort.java", sort(1) + " ".repeat(SourceCollector.MAX_SOURCE_BYTES)),
        "nested.zip",
        nested,
        "deep.zip",
        zip("a/".repeat(30_000) + "Sort.java", sort(1)),
        "many.zip",
        zip(numbered(SourceCollector.MAX_FILES, ".dat", "")),
        "many-java.zip",
        zip(numbered(SourceCollector.MAX_JAVA_FILES + 1, ".java", "")),
        "much-java.zip",
        zip(numbered(17, ".java", " ".repeat(SourceCollector.MAX_SOURCE_BYTES))),
        "bomb.tgz",
        tarGz("a.dat", zeros, "b.dat", zeros, "c.dat", zeros),
        "good.zip",
        zip("Sort.java", sort(1), "Data.txt", new byte[2 << 20]));
    List<Submission> all = readClass(folder);
    assertRefused(all, "large", "Sort.java is too large: the limit is 1 MB");
    assertRefused(all, "large-in-tar", "Sort.java is too large: the limit is 1 MB");
    assertRefused(all, "nested", "the limit is 5 archives");
    assertRefused(all, "deep", "the limit is 64 folders");
    assertRefused(all, "many", "too many files");
    assertRefused(all, "many-java", "too many Java files");
    assertRefused(all, "much-java", "the limit is 16 MB");
    assertRefused(all, "bomb", "the limit is 256 MB");
    assertThat(graded(named(all, "good"))).isEqualTo(sort(1));
    assertThat(named(all, "good").attention()).isEmpty();
  }

  @Test
  void aBadArchiveDoesNotCostTheFilesBesideIt() throws IOException {
    Submission submission = intake.readOne(write(folder, "Sort.java", sort(1), "data.zip", "cut"));
    assertThat(graded(submission)).isEqualTo(sort(1));
    assertThat(submission.attention()).singleElement().asString().contains("data.zip");
  }

  @Test
  void noEntryNameLeadsToAnotherStudent() throws IOException {
    write(folder, "class.zip", zip("bob/Sort.java", sort(1), "eve/../bob/Sort.java", sort(2)));
    assertThat(readClass(folder.resolve("class.zip")))
        .extracting(Submission::id, Uploads::graded)
        .containsExactly(tuple("bob", sort(1)), tuple("eve", sort(2)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neverFollowsALinkOrOpensAPipe() throws Exception {
    TarArchiveEntry link = new TarArchiveEntry("Sort.java", TarArchiveEntry.LF_SYMLINK);
    link.setLinkName("../good/Sort.java");
    write(folder, "good/Sort.java", sort(1), "tar.tgz", tarGz(link, ""), "zip.zip", zipOfALink());
    for (String student : List.of("file", "loop", "pipe")) {
      Files.createDirectory(folder.resolve(student));
    }
    Files.createSymbolicLink(folder.resolve("file/Sort.java"), Path.of("../good/Sort.java"));
    Files.createSymbolicLink(folder.resolve("loop/up"), Path.of(".."));
    Files.createSymbolicLink(folder.resolve("whole"), Path.of("good"));
    Path pipe = folder.resolve("pipe/Sort.java");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    List<Submission> all = readClass(folder);
    for (String student : List.of("file", "loop", "whole", "tar", "zip")) {
      assertRefused(all, student, "is a link");
    }
    assertRefused(all, "pipe", "not a regular file");
    assertThatThrownBy(() -> intake.readOne(pipe)).isInstanceOf(UsageException.class);
    assertThat(graded(intake.readOne(folder.resolve("whole")))).isEqualTo(sort(1));
  }

  @Test
  void aLooseFileThatMayBeWorkIsNamed() throws IOException {
    write(
        folder,
        "ada.pdf",
        "%PDF",
        "README.txt",
        "Lab 2",
        "ben/Sort.java",
        sort(1),
        "cy/Sort.java",
        sort(2));
    List<String> passedOver = new ArrayList<>();
    assertThat(intake.readClass(List.of(folder), null, Set.of(), passedOver::add)).hasSize(2);
    assertThat(passedOver).containsExactly("ada.pdf");
  }

  @Test
  void aBadPathIsAUsageError() throws IOException {
    write(folder, "Sort.java", sort(1), "class.zip", "cut");
    assertThatThrownBy(() -> readClass(folder.resolve("nowhere")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("nowhere does not exist");
    assertThatThrownBy(() -> readClass(folder.resolve("Sort.java")))
        .hasMessageContaining("tally check");
    assertThatThrownBy(() -> readClass(folder.resolve("class.zip")))
        .hasMessageContaining("corrupt");
  }

  private static void assertRefused(List<Submission> all, String id, String cause) {
    assertThat(named(all, id).files()).as(id).isEmpty();
    assertThat(named(all, id).attention()).as(id).singleElement().asString().contains(cause);
  }

  private static Submission named(List<Submission> all, String id) {
    return all.stream().filter(submission -> submission.id().equals(id)).findFirst().orElseThrow();
  }

  private static Object[] numbered(int count, String ending, String text) {
    return IntStream.range(0, 2 * count)
        .mapToObj(i -> i % 2 == 0 ? "f" + i + ending : text)
        .toArray();
  }

  private static byte[] zipOfALink() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      ZipArchiveEntry link = new ZipArchiveEntry("Sort.java");
      link.setUnixMode(0120777);
      zip.putArchiveEntry(link);
      zip.write("../good/Sort.java".getBytes(UTF_8));
      zip.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }
}
