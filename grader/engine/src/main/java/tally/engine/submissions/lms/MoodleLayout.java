package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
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
    List<UnreadSubmission> handins = new ArrayList<>();
    byStudent.forEach(
        (student, files) ->
            handins.add(UnreadSubmission.of(student.name(), student.number(), List.of(files))));
    return new Download(handins, strangers);
  }
}
