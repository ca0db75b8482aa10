package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.DateOrder;
import tally.engine.text.WrittenTime;
import tally.protocol.util.Groups;

/** Reads a Brightspace download: groups its entries by student, and orders each one's attempts. */
final class BrightspaceLayout {
  private static final String SETTLE =
      " Give --date-order, or dateOrder in the assignment file: dmy or mdy.";

  private BrightspaceLayout() {}

  /** With no {@code order}, a date in the download that can be read only one way settles it. */
  static Download read(List<FileNode> nodes, @Nullable DateOrder order) {
    List<BrightspaceEntry> entries = new ArrayList<>();
    List<FileNode> strangers = new ArrayList<>();
    for (FileNode node : nodes) {
      BrightspaceEntry.parse(node).ifPresentOrElse(entries::add, () -> strangers.add(node));
    }
    // One number is the assignment's. Which one is not documented, so take the one that varies.
    boolean firstVaries = entries.stream().map(BrightspaceEntry::first).distinct().count() > 1;
    boolean secondVaries = entries.stream().map(BrightspaceEntry::second).distinct().count() > 1;
    boolean oneName = entries.stream().map(BrightspaceEntry::name).distinct().count() == 1;
    Map<List<String>, List<BrightspaceEntry>> byStudent = new LinkedHashMap<>();
    for (BrightspaceEntry entry : entries) {
      String number = secondVaries && !firstVaries ? entry.second() : entry.first();
      String name = firstVaries == secondVaries && !oneName ? entry.name() : "";
      byStudent.computeIfAbsent(List.of(number, name), key -> new ArrayList<>()).add(entry);
    }
    DateOrder settled = order != null ? order : evidentOrder(entries);
    List<UnreadSubmission> students = new ArrayList<>();
    byStudent.forEach((key, own) -> students.add(student(key.get(0), own, settled)));
    return new Download(students, strangers);
  }

  /** One download is written in one locale, so a 13/2/2026 tells how to read its 3/2/2026. */
  private static @Nullable DateOrder evidentOrder(List<BrightspaceEntry> entries) {
    List<DateOrder> orders =
        entries.stream().map(BrightspaceEntry::order).filter(Objects::nonNull).distinct().toList();
    return orders.size() == 1 ? orders.get(0) : null;
  }

  private static UnreadSubmission student(
      String number, List<BrightspaceEntry> entries, @Nullable DateOrder order) {
    Map<String, List<BrightspaceEntry>> byTime = Groups.inOrder(entries, BrightspaceEntry::time);
    List<String> times = sorted(byTime, order == null ? DateOrder.DMY : order);
    List<Attempt> attempts =
        times.stream()
            .map(time -> attempt(Objects.requireNonNull(byTime.get(time)), order))
            .toList();
    String name = Objects.requireNonNull(byTime.get(times.get(times.size() - 1))).get(0).name();
    UnreadSubmission unread = UnreadSubmission.of(Site.BRIGHTSPACE, name, number, attempts);
    String taken = " They were taken in this order: " + String.join("; ", times) + ".";
    if (times.size() > 1
        && times.stream().anyMatch(it -> WrittenTime.readings(it, null).isEmpty())) {
      return unread.withAttention("The dates of the attempts could not be read." + taken);
    }
    return order == null && !times.equals(sorted(byTime, DateOrder.MDY))
        ? unread.withAttention("The dates of the attempts can be read two ways." + taken + SETTLE)
        : unread;
  }

  private static List<String> sorted(Map<String, List<BrightspaceEntry>> byTime, DateOrder order) {
    return byTime.keySet().stream()
        .sorted(
            Comparator.comparing(
                time ->
                    WrittenTime.readings(time, order).stream()
                        .map(WrittenTime::iso)
                        .findFirst()
                        .orElse(time)))
        .toList();
  }

  private static Attempt attempt(List<BrightspaceEntry> entries, @Nullable DateOrder order) {
    List<FileNode> files = entries.stream().map(BrightspaceEntry::node).toList();
    BrightspaceEntry entry = entries.get(0);
    List<WrittenTime> readings = WrittenTime.readings(entry.time(), order);
    String subject = "The time \"" + entry.time() + "\" in the download ";
    if (readings.size() == 1) {
      WrittenTime written = readings.get(0);
      return written.time() == null
          ? new Attempt(files, written.iso(), null, subject + "has no time of day.", entry.prefix())
          : new Attempt(files, written.iso(), written.iso(), null, entry.prefix());
    }
    String doubt =
        readings.isEmpty()
            ? "could not be read."
            : "may be on %s or on %s.%s"
                .formatted(readings.get(0).date(), readings.get(1).date(), SETTLE);
    return new Attempt(files, "", null, subject + doubt, entry.prefix());
  }
}
