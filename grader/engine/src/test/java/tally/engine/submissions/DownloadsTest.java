package tally.engine.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static tally.engine.submissions.Uploads.paths;
import static tally.engine.submissions.Uploads.readClass;
import static tally.engine.submissions.Uploads.sort;
import static tally.engine.submissions.Uploads.write;
import static tally.engine.submissions.Uploads.zip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.model.Submission;

class DownloadsTest {
  @TempDir Path folder;

  /** Reads the files as a folder and as a zip with an enclosing folder, which must agree. */
  private List<Submission> read(Object... files) throws IOException {
    Object[] wrapped = files.clone();
    for (int i = 0; i < files.length; i += 2) {
      wrapped[i] = "wrapper/" + files[i];
    }
    write(folder, "download/submissions.zip", zip(wrapped));
    List<Submission> submissions = readClass(write(folder.resolve("unpacked"), files));
    assertThat(readClass(folder.resolve("download/submissions.zip"))).isEqualTo(submissions);
    return submissions;
  }

  @Test
  void canvas() throws IOException {
    List<Submission> submissions =
        read(
            "exampleada_4101_880011_Sort.java", sort(1),
            "exampleada_4109_880012_2_Sort.java", sort(2),
            "núñezsamplezoë_LATE_4102_880057_Sort-0a1b2c3d-1111-2222-3333-444455556666.java",
                sort(3),
            "núñezsamplezoë_LATE_4102_99999_Sort.java", sort(0),
            "team_3_4103_880060_my project.zip", zip("src/Sort.java", sort(4)),
            "LATE_anon_Qr7tK_880072_Sort.java", sort(5),
            "added-by-hand/Sort.java", sort(6));
    assertThat(submissions)
        .extracting(Submission::id, Submission::lmsId, Submission::late, Uploads::graded)
        .containsExactly(
            tuple("added-by-hand", null, null, sort(6)),
            tuple("anon_Qr7tK", "Qr7tK", true, sort(5)),
            tuple("exampleada-4101", "4101", false, sort(1)),
            tuple("exampleada-4109", "4109", false, sort(2)),
            tuple("núñezsamplezoë", "4102", true, sort(3)),
            tuple("team_3", "4103", false, sort(4)));
    assertThat(readClass(folder.resolve("download"))).isEqualTo(submissions);
  }

  @Test
  void aCanvasTextEntryGetsARowThatSaysWhatItIs() throws IOException {
    Submission submission = read("exampleada_4101_text.html", "<p>Sorry</p>").get(0);
    assertThat(submission.lmsId()).isEqualTo("4101");
    assertThat(submission.attention()).singleElement().asString().contains("only text.html");
  }

  @ParameterizedTest
  @CsvSource({
    "lab_2_1_Ada, lab_2_1_Bob",
    "lab_2_20261_Ada, lab_2_20262_Bob",
    "cs_101_20261_ada, cs_101_20262_bob",
    "ada_2026_12_lab, bob_2026_12_lab"
  })
  void namesThatMerelyResembleCanvasStayApart(String first, String second) throws IOException {
    assertThat(read(first + ".java", sort(1), second + ".zip", zip("Sort.java", sort(2))))
        .extracting(Submission::id)
        .containsExactly(first, second);
  }

  @Test
  void moodle() throws IOException {
    assertThat(
            read(
                "Ada Example_5301_assignsubmission_file/Sort.java", sort(1),
                "Ada Example_5301_assignsubmission_onlinetext/onlinetext.html", "",
                "Zoë Núñez-Sample_5302_assignsubmission_file_/src/Sort.java", sort(2),
                "Participant_5303_assignsubmission_file_Sort.java", sort(3),
                "Participant_5304_assignsubmission_file_my_lab.zip", zip("Sort.java", sort(4)),
                "Default group_assignsubmission_file/Sort.java", sort(5)))
        .extracting(Submission::id, Submission::lmsId, Submission::late, Uploads::graded)
        .containsExactly(
            tuple("Ada Example", "5301", null, sort(1)),
            tuple("Default group", null, null, sort(5)),
            tuple("Participant-5303", "5303", null, sort(3)),
            tuple("Participant-5304", "5304", null, sort(4)),
            tuple("Zoë Núñez-Sample", "5302", null, sort(2)));
  }

  @Test
  void blackboard() throws IOException {
    String first = "Lab_2_aexample_attempt_2026-03-02-21-15-07";
    String second = "Lab_2_aexample_attempt_2026-03-03-08-01-44";
    String zoe = "Lab_2_z_nunez_attempt_2026-03-02-22-00-00";
    List<Submission> submissions =
        read(
            first + ".txt",
            "Name: Ada Example (aexample)\nAssignment: Lab_2\n",
            first + "_Sort.java",
            sort(0),
            first + "_Halves.java",
            "class Halves {}",
            second + "_Sort.java",
            sort(1),
            zoe + ".txt",
            "Naam: Zoë (Z) Núñez (z_nunez)\r\n\r\n"
                + "Opmerkingen:\r\n"
                + "Bestanden:\r\n"
                + "\tOorspronkelijk: Mine.java\r\n"
                + "\tBestandsnaam: "
                + second
                + "_Sort.java\r\n\r\nBestanden:\r\n"
                + "\tOorspronkelijk: Sort.java\r\n\tBestandsnaam: mangled0001\r\n\r\n",
            "mangled0001",
            sort(2),
            zoe + "_notes.txt",
            "Name: Someone Else (else)",
            "Lab_2_no_receipt_attempt_2026-03-02-22-00-00_Sort.java",
            sort(3));
    assertThat(submissions)
        .extracting(Submission::id, Submission::lmsId, Uploads::graded)
        .containsExactly(
            tuple("Ada Example", "aexample", sort(1)),
            tuple("Zoë (Z) Núñez", "z_nunez", sort(2)),
            tuple("no_receipt", "no_receipt", sort(3)));
    assertThat(paths(submissions.get(0).files())).contains("attempt-1/Halves.java");
  }

  @Test
  void brightspace() throws IOException {
    List<Submission> submissions =
        read(
            "index.html", "",
            "30412-77120 - Ada Example - Mar 2, 2026 915 PM/Sort.java", sort(0),
            "30412-77120 - Ada Example - Mar 2, 2026 915 PM/Halves.java", "class Halves {}",
            "30412-77120 - Ada Example - Mar 10, 2026 1201 AM/Sort.java", sort(0),
            "30412-77120 - Ada Example - Mar 10, 2026 105 AM/Sort.java", sort(1),
            "30498-77120 - Zoë Núñez-Sample - Mar 2, 2026 1149 AM - Sort - final.java", sort(2),
            "30499-77120 - Léa Roy - 2 mars 2026 11h49/Sort.java", sort(3));
    assertThat(submissions)
        .extracting(Submission::id, Submission::lmsId, Uploads::graded)
        .containsExactly(
            tuple("Ada Example", "30412", sort(1)),
            tuple("Léa Roy", "30499", sort(3)),
            tuple("Zoë Núñez-Sample", "30498", sort(2)));
    assertThat(paths(submissions.get(0).files())).contains("attempt-1/Halves.java");
  }

  @Test
  void brightspaceAttemptsInAnUnknownOrderNeedAPerson() throws IOException {
    assertThat(
            read(
                "1-2 - Léa - 9 Ndzhati 2026/Sort.java",
                sort(1),
                "1-2 - Léa - 1 Mawuwani 2026/Sort.java",
                sort(2)))
        .singleElement()
        .satisfies(
            lea ->
                assertThat(lea.attention()).singleElement().asString().contains("9 Ndzhati 2026"));
  }

  @Test
  void gradescope() throws IOException {
    String index =
        """
        ---
        submission_1:
          :submitters:
          - :name: &ada Ada Example
            :sid: 00123
            :email: ada@example.edu
          :created_at: !ruby/object:ActiveSupport::TimeWithZone
            utc: 2026-03-02 21:15:07.123456000 Z
          :results:
            output: |
              submission_2:
                :submitters:
                - :name: Forged
        submission_2:
          :submitters:
          - :name: *ada
            :sid:
            :email: other@example.edu
          - :name: !binary Wm/Dqw==
            :sid: '7'
        """;
    assertThat(
            read(
                "assignment_9_export/submission_metadata.yml", index,
                "assignment_9_export/submission_1/Sort.java", sort(1),
                "assignment_9_export/submission_2/src/Sort.java", sort(2)))
        .extracting(Submission::id, Submission::lmsId, Uploads::graded)
        .containsExactly(
            tuple("Ada Example-00123", "00123", sort(1)),
            tuple("Ada Example-other@example.edu", "other@example.edu", sort(2)),
            tuple("Zoë", "7", sort(2)));
  }

  @Test
  void gitClonesWithTheAssignmentInTheFoldersName() throws IOException {
    assertThat(
            read(
                "lab-2-submissions/lab-2-zoe-ns/.git/HEAD", "",
                "lab-2-submissions/lab-2-zoe-ns/Sort.java", sort(1),
                "lab-2-submissions/lab-2-zoe-b/.git/HEAD", "",
                "lab-2-submissions/lab-2-zoe-b/Sort.java", sort(2),
                "lab-2-submissions/grades.csv",
                    "roster_identifier,student_repository_name\nS1,lab-2-zoe-ns\n"))
        .extracting(Submission::id, Submission::lmsId, Uploads::graded)
        .containsExactly(tuple("zoe-b", "zoe-b", sort(2)), tuple("zoe-ns", "S1", sort(1)));
  }

  @Test
  void gitClonesThatShareAPrefix() throws IOException {
    assertThat(read("cs1-lab-team-1/.git/HEAD", "", "cs1-lab-team-2/.classroom50.yaml", ""))
        .extracting(Submission::id)
        .containsExactly("team-1", "team-2");
  }

  @Test
  void aStudentWhoseFirstNameIsADotIsNotAHiddenFile() throws IOException {
    assertThat(
            read(
                ". Sukarno_5301_assignsubmission_file/Sort.java", sort(1),
                "., Teller_5302_assignsubmission_file_Sort.java", sort(2),
                "._Ada_5303_assignsubmission_file_Sort.java", ""))
        .extracting(Submission::lmsId, Uploads::graded)
        .containsExactly(tuple("5301", sort(1)), tuple("5302", sort(2)));
  }

  @Test
  void eachMemberOfATeamsCloneGetsARow() throws IOException {
    assertThat(
            read(
                "lab-submissions/lab-team-3/.git/HEAD", "",
                "lab-submissions/lab-team-3/Sort.java", sort(1),
                "lab-submissions/grades.csv",
                    """
                    github_username,roster_identifier,student_repository_name
                    ada,S1,lab-team-3
                    ada,S1,lab-team-3
                    zoe,,lab-team-3
                    """))
        .extracting(Submission::id, Submission::lmsId, Uploads::graded)
        .containsExactly(tuple("ada", "S1", sort(1)), tuple("zoe", "zoe", sort(1)));
  }
}
