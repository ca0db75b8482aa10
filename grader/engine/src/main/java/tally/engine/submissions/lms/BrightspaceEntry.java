package tally.engine.submissions.lms;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.DateOrder;
import tally.engine.text.WrittenTime;

/**
 * An entry of a Brightspace download. Its stem, {@code <number>-<number> - <name> - <time>}, is a
 * folder's name or stands before a file's. Sites differ in the separators and the date's locale.
 *
 * @param time as written
 * @param prefix the stem, with the separator or slash that follows it
 * @param node under the name that the student gave it
 */
record BrightspaceEntry(
    String first, String second, String name, String time, String prefix, FileNode node) {
  private static final Pattern NUMBERS = Pattern.compile("(\\d+)-(\\d+)(?: - |_)");

  /** Some sites put a student number before the dash. A gradebook is joined by the name alone. */
  private static final Pattern SEPARATOR = Pattern.compile("\\h\\d{5,}-\\h|\\h+-\\h?|-\\h|_");

  private static final Pattern SPACED_DASH = Pattern.compile("\\h-|-\\h");
  private static final Pattern ENDING = Pattern.compile("(\\.\\p{Alpha}\\w+)+$");
  private static final Pattern UNREAD_TIME =
      Pattern.compile("(?s)(\\d+)-(\\d+) - (.+?) - (.*?\\d{4}.*?)(?: - (.+))?");
  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("\\D*(\\d\\d?)[^\\d\\p{L}]+(\\d\\d?)[^\\d\\p{L}]+\\d\\d.*");

  static Optional<BrightspaceEntry> parse(FileNode node) {
    Matcher numbers = NUMBERS.matcher(node.name());
    return numbers.lookingAt() ? dated(node, numbers).or(() -> undated(node)) : Optional.empty();
  }

  /** The order of day and month that this entry proves, if any. */
  @Nullable DateOrder order() {
    Matcher date = DAY_AND_MONTH.matcher(time);
    if (!date.matches() || time.codePoints().limit(date.start(1)).anyMatch(Character::isLetter)) {
      return null;
    }
    if (Integer.parseInt(date.group(1)) > 12) {
      return DateOrder.DMY;
    }
    return Integer.parseInt(date.group(2)) > 12 ? DateOrder.MDY : null;
  }

  /** Names, times and files may all hold a separator, so the time is the first, longest date. */
  private static Optional<BrightspaceEntry> dated(FileNode node, Matcher numbers) {
    String entry = node.name();
    List<MatchResult> gaps =
        SEPARATOR
            .matcher(entry)
            .region(Math.min(numbers.end() + 1, entry.length()), entry.length())
            .results()
            .toList();
    Matcher ending = ENDING.matcher(entry);
    int last = node instanceof FileNode.Folder || !ending.find() ? entry.length() : ending.start();
    for (int from = 0; from < gaps.size(); from++) {
      int start = gaps.get(from).end();
      for (int to = gaps.size(); to > from; to--) {
        int end = to == gaps.size() ? last : gaps.get(to).start();
        if (start < end && isTime(entry.substring(start, end))) {
          String name = entry.substring(numbers.end(), gaps.get(from).start());
          String file = to == gaps.size() ? null : entry.substring(gaps.get(to).end());
          return Optional.of(of(numbers, name, entry.substring(start, end), end, file, node));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isTime(String text) {
    return !SPACED_DASH.matcher(text).find() && !WrittenTime.readings(text, null).isEmpty();
  }

  private static Optional<BrightspaceEntry> undated(FileNode node) {
    Matcher parts = UNREAD_TIME.matcher(node.name());
    return parts.matches()
        ? Optional.of(of(parts, parts.group(3), parts.group(4), parts.end(4), parts.group(5), node))
        : Optional.empty();
  }

  private static BrightspaceEntry of(
      Matcher numbers,
      String name,
      String time,
      int stemEnd,
      @Nullable String file,
      FileNode node) {
    String entry = node.name();
    boolean folder = node instanceof FileNode.Folder;
    String prefix =
        file != null
            ? entry.substring(0, entry.length() - file.length())
            : entry.substring(0, stemEnd) + (folder ? "/" : " - ");
    String own = file != null ? file : folder ? "" : entry;
    return new BrightspaceEntry(
        numbers.group(1), numbers.group(2), name, time, prefix, node.named(own));
  }
}
