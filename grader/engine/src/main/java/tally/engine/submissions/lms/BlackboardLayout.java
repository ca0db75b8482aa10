package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;

/** Blackboard: {@code <assignment>_<username>_attempt_<time>_<file name>}, with receipts. */
final class BlackboardLayout {
  /** The word before the time is "attempt", perhaps translated. */
  private static final Pattern ENTRY =
      Pattern.compile("(?s)(.+?_.+?)_(\\p{L}+)_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");

  /**
   * What an attempt's entries start with. The owner is the assignment and the username, either of
   * which may hold "_".
   */
  private record Stem(String owner, String time) {}

  private final Map<String, Map<String, List<FileNode>>> filesByOwnerAndTime = new TreeMap<>();
  private final Map<String, BlackboardReceipt> receiptByOwner = new TreeMap<>();
  private final Map<Stem, BlackboardReceipt> receiptByAttempt = new HashMap<>();
  private final Map<String, Stem> attemptByListedFile = new HashMap<>();

  private BlackboardLayout() {}

  static Download read(List<FileNode> entries) {
    BlackboardLayout download = new BlackboardLayout();
    List<FileNode> files = entries.stream().filter(entry -> !download.takeReceipt(entry)).toList();
    List<FileNode> strangers = files.stream().filter(entry -> !download.takeFile(entry)).toList();
    return new Download(download.students(), strangers);
  }

  private boolean takeReceipt(FileNode entry) {
    Matcher parts = ENTRY.matcher(entry.name());
    if (!(entry instanceof FileNode.File file) || !parts.matches() || parts.group(4) != null) {
      return false;
    }
    Stem attempt = new Stem(parts.group(1), parts.group(3));
    BlackboardReceipt receipt = BlackboardReceipt.read(file).orElse(null);
    if (receipt == null && !parts.group(2).equals("attempt")) {
      return false;
    }
    filesOf(attempt);
    if (receipt != null) {
      receiptByOwner.put(attempt.owner(), receipt);
      receiptByAttempt.put(attempt, receipt);
      receipt.originalNames().keySet().forEach(name -> attemptByListedFile.put(name, attempt));
    }
    return true;
  }

  private boolean takeFile(FileNode entry) {
    Matcher parts = ENTRY.matcher(entry.name());
    Stem attempt = attemptByListedFile.get(entry.name());
    String name = entry.name();
    if (parts.matches() && parts.group(4) != null) {
      // An entry that names its owner is never another's, whatever a receipt lists.
      boolean known = receiptByOwner.containsKey(parts.group(1));
      if (known || (attempt == null && parts.group(2).equals("attempt"))) {
        attempt = new Stem(parts.group(1), parts.group(3));
        name = parts.group(4);
      }
    }
    if (attempt == null) {
      return false;
    }
    BlackboardReceipt receipt = receiptByAttempt.get(attempt);
    filesOf(attempt)
        .add(
            entry.named(
                receipt == null ? name : receipt.originalNames().getOrDefault(entry.name(), name)));
    return true;
  }

  private List<FileNode> filesOf(Stem attempt) {
    return filesByOwnerAndTime
        .computeIfAbsent(attempt.owner(), owner -> new TreeMap<>())
        .computeIfAbsent(attempt.time(), time -> new ArrayList<>());
  }

  private List<UnreadSubmission> students() {
    String title = title();
    List<UnreadSubmission> submissions = new ArrayList<>();
    filesByOwnerAndTime.forEach(
        (owner, attempts) -> {
          BlackboardReceipt receipt = receiptByOwner.get(owner);
          int start = owner.startsWith(title) ? title.length() : 0;
          String username = receipt == null ? owner.substring(start) : receipt.username();
          String name = receipt == null || receipt.name().isEmpty() ? username : receipt.name();
          List<Attempt> own = new ArrayList<>();
          attempts.forEach((time, files) -> own.add(Attempt.at(time, files)));
          submissions.add(UnreadSubmission.of(Site.BLACKBOARD, name, username, own));
        });
    return submissions;
  }

  /** The assignment's part of the names, with its last "_", for students who have no receipt. */
  private String title() {
    for (Map.Entry<String, BlackboardReceipt> entry : receiptByOwner.entrySet()) {
      String owner = entry.getKey();
      String username = entry.getValue().username();
      if (owner.endsWith("_" + username)) {
        return owner.substring(0, owner.length() - username.length());
      }
    }
    return SharedPrefix.of(filesByOwnerAndTime.keySet(), '_');
  }
}
