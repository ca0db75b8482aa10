package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;

/** Moodle: {@code <name>_<participant number>_assignsubmission_<kind>}, a folder or a prefix. */
final class MoodleLayout {
  private static final Pattern ENTRY =
      Pattern.compile("(?s)(.+?)(?:_(\\d+))?_assignsubmission_[a-z0-9]+(?:_(.*))?");

  private record Student(String name, @Nullable String number) {}

  private MoodleLayout() {}

  static Download read(List<FileNode> entries) {
    Map<Student, List<FileNode>> byStudent = new LinkedHashMap<>();
    List<FileNode> strangers = new ArrayList<>();
    for (FileNode entry : entries) {
      Matcher parts = ENTRY.matcher(entry.name());
      if (parts.matches()) {
        String file = parts.group(3);
        byStudent
            .computeIfAbsent(new Student(parts.group(1), parts.group(2)), key -> new ArrayList<>())
            .add(entry.named(file == null ? "" : file));
      } else {
        strangers.add(entry);
      }
    }
    List<UnreadSubmission> submissions = new ArrayList<>();
    byStudent.forEach(
        (student, files) -> {
          Attempt attempt = new Attempt(files, "", null, null, returnPrefix(student));
          submissions.add(
              UnreadSubmission.of(Site.MOODLE, student.name(), student.number(), List.of(attempt)));
        });
    return new Download(submissions, strangers);
  }

  /**
   * Every version of Moodle takes this flat form back. It splits the name at underscores, and skips
   * a file whose name starts with a dot or a tilde.
   */
  private static @Nullable String returnPrefix(Student student) {
    String name = student.name().replace('_', ' ').replaceFirst("^[.~, ]+", "");
    return student.number() == null
        ? null
        : name + "_" + student.number() + "_assignsubmission_file_";
  }
}
