package tally.engine.submissions.lms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import tally.engine.submissions.archive.Archives;
import tally.engine.submissions.archive.FileNode;

/** Whatever a site can put in a name comes back out, and no other layout claims it. */
class DownloadNamesTest {
  private static final LocalDateTime TERM = LocalDateTime.of(2026, 1, 1, 0, 0);

  @Provide
  Arbitrary<String> people() {
    return Arbitraries.of(
            "Ada", "Zoë", "Núñez-Sample", "O'Neil", "王", "de la Cruz", "Jr.", "May", "3")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(words -> String.join(" ", words));
  }

  @Provide
  Arbitrary<String> files() {
    return Arbitraries.of("Sort", "_", " - ", "12", "_7_8_", "LATE", " (1)", "é", "-1", "attempt")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .map(parts -> String.join("", parts) + ".java");
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.of("lab", "z", "2", "nunez")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(parts -> String.join("_", parts));
  }

  @Property(seed = "1", tries = 300)
  void canvas(
      @ForAll("people") String person,
      @ForAll("words") String group,
      @ForAll boolean isGroup,
      @ForAll boolean late,
      @ForAll @IntRange(min = 1, max = 99_999) int user,
      @ForAll @IntRange(min = 880_000, max = 889_999) int attachment,
      @ForAll("files") String file)
      throws IOException {
    String name = isGroup ? group : person.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    String entry = name + (late ? "_LATE_" : "_") + user + "_" + attachment + "_" + file;
    UnreadSubmission unread =
        find("" + user, file(entry, ""), file("peer_100000_885000_A.java", ""));
    assertThat(unread.name()).isEqualTo(name);
    assertThat(unread.late()).isEqualTo(late);
    assertThat(fileNames(unread)).containsExactly(file);
  }

  @Property(seed = "2", tries = 300)
  void moodle(
      @ForAll("people") String name,
      @ForAll @IntRange(min = 1) int number,
      @ForAll("files") String file)
      throws IOException {
    UnreadSubmission unread =
        find("" + number, file(name + "_" + number + "_assignsubmission_file_" + file, ""));
    assertThat(unread.name()).isEqualTo(name);
    assertThat(fileNames(unread)).containsExactly(file);
  }

  @Property(seed = "3", tries = 300)
  void blackboard(
      @ForAll("words") String title,
      @ForAll("words") String username,
      @ForAll("people") String name,
      @ForAll("files") String file)
      throws IOException {
    String stem = title + "_" + username + "_attempt_2026-03-02-21-15-07";
    UnreadSubmission unread =
        find(
            username,
            file(stem + ".txt", "Name: " + name + " (" + username + ")\n"),
            file(stem + "_" + file, ""));
    assertThat(unread.name()).isEqualTo(name);
    assertThat(fileNames(unread)).containsExactly(file);
  }

  @Property(seed = "4", tries = 300)
  void brightspaceOrdersAttemptsByTime(
      @ForAll("people") String name,
      @ForAll("files") String file,
      @ForAll boolean userFirst,
      @ForAll @IntRange(max = 600_000) int minute,
      @ForAll @IntRange(min = 1, max = 60_000) int gap)
      throws IOException {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("MMM d, yyyy hmm a", Locale.US);
    String stem = (userFirst ? "304-771" : "771-304") + " - " + name + " - ";
    UnreadSubmission unread =
        find(
            "304",
            file(stem + format.format(TERM.plusMinutes(minute + gap)) + " - " + file, ""),
            file(stem + format.format(TERM.plusMinutes(minute)) + " - First.java", ""),
            file(
                (userFirst ? "305-771" : "771-305") + " - Peer - Mar 2, 2026 915 PM - A.java", ""));
    assertThat(unread.name()).isEqualTo(name);
    assertThat(fileNames(unread)).containsExactly("First.java", file);
  }

  @Provide
  Arbitrary<Set<String>> jumbles() {
    return Arbitraries.of(
            "a",
            "_",
            "1",
            "-",
            " - ",
            "_assignsubmission_file",
            "_attempt_2026-03-02-21-15-07",
            "anon_",
            "LATE_",
            "99999999999999999999",
            "Mar 2, 2026 915 PM")
        .list()
        .ofMinSize(1)
        .ofMaxSize(7)
        .map(parts -> String.join("", parts) + ".java")
        .set()
        .ofMaxSize(6);
  }

  @Property(seed = "5", tries = 500)
  void noFileIsLostAndIdsAreUnique(@ForAll("jumbles") Set<String> names) throws IOException {
    List<UnreadSubmission> submissions =
        students(names.stream().sorted().map(name -> file(name, "")).toArray(FileNode[]::new));
    assertThat(submissions).flatExtracting(DownloadNamesTest::fileNames).hasSize(names.size());
    assertThat(submissions)
        .extracting(UnreadSubmission::name)
        .doesNotHaveDuplicates()
        .doesNotContain("")
        .isSorted();
  }

  private static FileNode file(String name, String text) {
    return new FileNode.File(name, limit -> new SeekableInMemoryByteChannel(text.getBytes(UTF_8)));
  }

  private static List<UnreadSubmission> students(FileNode... entries) throws IOException {
    FileNode.Folder folder = new FileNode.Folder("class", () -> List.of(entries));
    return ClassList.of(
        List.of(new LayoutDetector(Archives.forClass(), null, name -> {}).students(folder, false)));
  }

  private static UnreadSubmission find(String lmsId, FileNode... entries) throws IOException {
    List<UnreadSubmission> all = students(entries);
    assertThat(all).extracting(UnreadSubmission::lmsId).containsOnlyOnce(lmsId);
    return all.stream().filter(unread -> lmsId.equals(unread.lmsId())).findFirst().orElseThrow();
  }

  private static List<String> fileNames(UnreadSubmission unread) {
    return unread.attempts().stream()
        .flatMap(attempt -> attempt.files().stream())
        .map(FileNode::name)
        .toList();
  }
}
