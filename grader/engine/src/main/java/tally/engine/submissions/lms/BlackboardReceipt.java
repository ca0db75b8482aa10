package tally.engine.submissions.lms;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.TextDecoder;

/**
 * Blackboard's receipt for one attempt. Its labels are translated, so it is read by position.
 *
 * @param originalNames each file's own name, by its name in the download
 */
record BlackboardReceipt(String name, String username, Map<String, String> originalNames) {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern FIRST_LINE = Pattern.compile("[^:：]+[:：](.*)\\(([^()]+)\\)\\s*");
  private static final Pattern INDENTED = Pattern.compile("\\s+[^:：]+[:：](.+)");

  static Optional<BlackboardReceipt> read(FileNode.File file) {
    try {
      return parse(TextDecoder.decode(file.read(MAX_BYTES), null).text());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  static Optional<BlackboardReceipt> parse(String text) {
    List<String> lines =
        Normalizer.normalize(text, Normalizer.Form.NFC)
            .lines()
            .filter(line -> !line.isBlank())
            .toList();
    Matcher first = FIRST_LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!first.matches()) {
      return Optional.empty();
    }
    // Students write the blocks before it, so only the last block is trusted.
    List<String> values = new ArrayList<>();
    for (int i = lines.size() - 1; i > 0; i--) {
      Matcher line = INDENTED.matcher(lines.get(i));
      if (!line.matches()) {
        break;
      }
      values.add(line.group(1).strip());
    }
    Map<String, String> originalNames = new HashMap<>();
    for (int i = 0; i + 1 < values.size(); i += 2) {
      originalNames.put(values.get(i), values.get(i + 1).replaceFirst(".*[/\\\\]", ""));
    }
    return Optional.of(
        new BlackboardReceipt(first.group(1).strip(), first.group(2), originalNames));
  }
}
