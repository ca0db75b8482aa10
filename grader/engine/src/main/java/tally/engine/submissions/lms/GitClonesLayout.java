package tally.engine.submissions.lms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.CsvSheet;

/**
 * Reads a folder of clones named {@code <assignment>-<login>}, as GitHub Classroom's tool makes.
 */
final class GitClonesLayout {
  private static final String FOLDER_ENDING = "-submissions";
  private static final Set<String> MARKS = Set.of(".git", ".github", ".classroom50.yaml");
  private static final int MAX_ROSTER_BYTES = 16 << 20;

  /** A student in Classroom's grades.csv. What it leaves out is empty. */
  private record Member(String login, String identifier, String time) {}

  private GitClonesLayout() {}

  static Download read(String folderName, List<FileNode> entries) throws IOException {
    List<String> clones =
        entries.stream().filter(GitClonesLayout::isClone).map(FileNode::name).toList();
    String prefix = prefix(folderName, clones);
    if (prefix.isEmpty()) {
      return Download.none(entries);
    }
    Map<String, Set<Member>> roster = roster(entries);
    List<UnreadSubmission> submissions = new ArrayList<>();
    List<FileNode> strangers = new ArrayList<>();
    for (FileNode entry : entries) {
      if (entry instanceof FileNode.Folder
          && entry.name().startsWith(prefix)
          && !entry.name().equals(prefix)) {
        Set<Member> members = roster.getOrDefault(entry.name(), Set.of(new Member("", "", "")));
        submissions.addAll(students(entry.name().substring(prefix.length()), members, entry));
      } else {
        strangers.add(entry);
      }
    }
    return new Download(submissions, strangers);
  }

  private static boolean isClone(FileNode entry) {
    return entry instanceof FileNode.Folder folder
        && PlainFolderLayout.namesIn(folder).stream().anyMatch(MARKS::contains);
  }

  /** Both halves of a name may hold hyphens, so it is never split: the assignment is taken off. */
  private static String prefix(String folderName, List<String> clones) {
    if (folderName.endsWith(FOLDER_ENDING)) {
      String named = folderName.substring(0, folderName.length() - FOLDER_ENDING.length() + 1);
      if (clones.stream().anyMatch(clone -> clone.startsWith(named))) {
        return named;
      }
    }
    String shared = clones.size() < 2 ? "" : SharedPrefix.of(clones, '-');
    // What is left of "lab-team-1" and "lab-team-2" should be "team-1" and "team-2".
    boolean numbered =
        clones.stream().allMatch(clone -> clone.substring(shared.length()).matches("\\d+"));
    return numbered
        ? shared.substring(0, shared.lastIndexOf('-', shared.length() - 2) + 1)
        : shared;
  }

  /** Each member of a team gets a row, since each has one in the gradebook. */
  private static List<UnreadSubmission> students(
      String owner, Set<Member> members, FileNode clone) {
    List<UnreadSubmission> submissions = new ArrayList<>();
    for (Member member : members) {
      String name = members.size() == 1 || member.login().isEmpty() ? owner : member.login();
      String id = member.identifier().isEmpty() ? name : member.identifier();
      Attempt attempt = Attempt.at(member.time(), List.of(clone));
      submissions.add(
          UnreadSubmission.of(Site.GITHUB, name, id, List.of(attempt)).withTeam(clone.name()));
    }
    return submissions;
  }

  /** The members of each repository, from Classroom's grades.csv if it is there. */
  private static Map<String, Set<Member>> roster(List<FileNode> entries) throws IOException {
    Map<String, Set<Member>> members = new HashMap<>();
    for (FileNode entry : entries) {
      if (entry instanceof FileNode.File file && file.name().equals("grades.csv")) {
        List<List<String>> rows =
            CsvSheet.read(file.name(), file.read(MAX_ROSTER_BYTES), null).rows();
        for (List<String> row : rows) {
          UnaryOperator<String> cell = column -> cell(rows.get(0), row, column);
          members
              .computeIfAbsent(cell.apply("student_repository_name"), name -> new LinkedHashSet<>())
              .add(
                  new Member(
                      cell.apply("github_username"),
                      cell.apply("roster_identifier"),
                      cell.apply("submission_timestamp")));
        }
      }
    }
    return members;
  }

  private static String cell(List<String> header, List<String> row, String column) {
    return header.contains(column) ? row.get(header.indexOf(column)).strip() : "";
  }
}
