package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.FileNode;

/** Brightspace: {@code <number>-<number> - <name> - <Mar 2, 2026 915 PM>}, a folder or a prefix. */
final class BrightspaceLayout {
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  private static final Pattern DATED =
      Pattern.compile(
          "(?s)(\\d+)-(\\d+)(?: - |_)(.+?)(?: - |_)(?<month>"
              + String.join("|", MONTHS)
              + ")[a-z]* (?<day>\\d{1,2}), (?<year>\\d{4}) (?<hour>\\d{1,2})(?<minute>\\d\\d)"
              + "\\h(?<half>[AP]M)(?:(?: - |_)(?<file>.+)|(?<ending>\\.\\w+))?");
  private static final Pattern OTHER_LOCALE =
      Pattern.compile("(?s)(\\d+)-(\\d+) - (.+?) - (?<time>.*?\\d{4}.*?)(?: - (?<file>.+))?");

  /**
   * An entry.
   *
   * @param time sorts by age when {@code dated}, and is otherwise the text as found
   */
  private record Entry(
      String first, String second, String name, String time, boolean dated, FileNode node) {}

  private BrightspaceLayout() {}

  static Download read(List<FileNode> nodes) {
    List<Entry> entries = new ArrayList<>();
    List<FileNode> strangers = new ArrayList<>();
    for (FileNode node : nodes) {
      Entry entry = parse(node);
      if (entry == null) {
        strangers.add(node);
      } else {
        entries.add(entry);
      }
    }
    // One number is the assignment's. Which one is not documented, so take the one that varies.
    boolean firstVaries = entries.stream().map(Entry::first).distinct().count() > 1;
    boolean secondVaries = entries.stream().map(Entry::second).distinct().count() > 1;
    boolean oneName = entries.stream().map(Entry::name).distinct().count() == 1;
    Map<List<String>, List<Entry>> byStudent = new LinkedHashMap<>();
    for (Entry entry : entries) {
      String number = secondVaries && !firstVaries ? entry.second() : entry.first();
      String name = firstVaries == secondVaries && !oneName ? entry.name() : "";
      byStudent.computeIfAbsent(List.of(number, name), key -> new ArrayList<>()).add(entry);
    }
    List<UnreadSubmission> handins = new ArrayList<>();
    byStudent.forEach((key, own) -> handins.add(student(key.get(0), own)));
    return new Download(handins, strangers);
  }

  private static @Nullable Entry parse(FileNode node) {
    Matcher parts = DATED.matcher(node.name());
    boolean dated = parts.matches();
    if (!dated && !parts.usePattern(OTHER_LOCALE).matches()) {
      return null;
    }
    String file = parts.group("file");
    if (file == null) {
      file = node instanceof FileNode.Folder ? "" : node.name();
    }
    String time = dated ? sortable(parts) : parts.group("time");
    return new Entry(parts.group(1), parts.group(2), parts.group(3), time, dated, node.named(file));
  }

  private static String sortable(Matcher time) {
    int hour =
        Integer.parseInt(time.group("hour")) % 12 + (time.group("half").equals("PM") ? 12 : 0);
    return String.format(
        Locale.ROOT,
        "%s-%02d-%02d %02d%s",
        time.group("year"),
        MONTHS.indexOf(time.group("month")) + 1,
        Integer.parseInt(time.group("day")),
        hour,
        time.group("minute"));
  }

  private static UnreadSubmission student(String number, List<Entry> entries) {
    entries.sort(Comparator.comparing(Entry::time));
    Map<String, List<FileNode>> byTime = new TreeMap<>();
    for (Entry entry : entries) {
      byTime.computeIfAbsent(entry.time(), time -> new ArrayList<>()).add(entry.node());
    }
    String name = entries.get(entries.size() - 1).name();
    UnreadSubmission unread = UnreadSubmission.of(name, number, List.copyOf(byTime.values()));
    return byTime.size() == 1 || entries.stream().allMatch(Entry::dated)
        ? unread
        : unread.withAttention(
            "The dates of the attempts could not be read. They were taken in this order: "
                + String.join("; ", byTime.keySet())
                + ".");
  }
}
