package tally.worker.instrument.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text file that says something of JDK members.
 *
 * <p>One or more heading lines, such as {@code [java.util: List Deque]} or {@code [java.time]},
 * name classes or a package. Each row under them reads {@code patterns : entry}; a line without the
 * colon carries its patterns over to the next. A row holds for subtypes too, but for constructors
 * and for {@code *}, the remaining members, only under a heading such as {@code Throwable+}.
 */
public final class MemberTable {
  private static final String REST = "*";

  private final Map<String, List<Row>> rowsByHeading = new HashMap<>();

  /** One pattern and what the table says of it. */
  public record Row(String pattern, String entry) {
    public boolean matches(JdkMember member) {
      return MemberPattern.matches(pattern, member);
    }
  }

  /** Reads the named file from beside the library package's classes. */
  public MemberTable(String file) {
    List<String> headings = new ArrayList<>();
    List<String> patterns = new ArrayList<>();
    boolean afterRow = false;
    for (String raw : read(file).split("\n")) {
      String line = raw.strip();
      if (line.startsWith("[")) {
        if (afterRow) {
          headings.clear();
        }
        afterRow = false;
        addHeadings(line.substring(1, line.length() - 1), headings);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        afterRow = true;
        int colon = line.indexOf(':');
        Collections.addAll(patterns, (colon < 0 ? line : line.substring(0, colon)).split(" "));
        if (colon >= 0) {
          addRows(headings, patterns, line.substring(colon + 1).strip());
          patterns.clear();
        }
      }
    }
  }

  /** The first matching row of the most specific type, else the nearest {@code *}, else null. */
  public @Nullable Row rowFor(JdkMember member) {
    Class<?> owner = member.owner();
    List<Class<?>> lineage = member.lineage();
    for (Class<?> type : lineage) {
      boolean inheritsRows = type == owner || !member.isConstructor();
      for (Row row : rowsUnder(inheritsRows ? type.getName() : type.getName() + "+")) {
        if (!row.pattern().equals(REST) && row.matches(member)) {
          return row;
        }
      }
    }
    Row row = rest(owner.getName());
    for (int i = 0; row == null && i < lineage.size(); i++) {
      row = rest(lineage.get(i).getName() + "+");
    }
    if (row == null) {
      row = rest(owner.getNestHost().getName());
    }
    return row == null ? rest(owner.getPackageName()) : row;
  }

  public @Nullable String entryFor(JdkMember member) {
    Row row = rowFor(member);
    return row == null ? null : row.entry();
  }

  public Map<String, List<Row>> rowsByHeading() {
    return Collections.unmodifiableMap(rowsByHeading);
  }

  private List<Row> rowsUnder(String heading) {
    return rowsByHeading.getOrDefault(heading, List.of());
  }

  private @Nullable Row rest(String heading) {
    for (Row row : rowsUnder(heading)) {
      if (row.pattern().equals(REST)) {
        return row;
      }
    }
    return null;
  }

  private static void addHeadings(String heading, List<String> headings) {
    int colon = heading.indexOf(':');
    String prefix = colon < 0 ? "" : heading.substring(0, colon) + ".";
    for (String name : heading.substring(colon + 1).strip().split(" ")) {
      headings.add(prefix + name);
      if (name.endsWith("+")) {
        headings.add(prefix + name.substring(0, name.length() - 1));
      }
    }
  }

  private void addRows(List<String> headings, List<String> patterns, String entry) {
    for (String heading : headings) {
      List<Row> rows = rowsByHeading.get(heading);
      if (rows == null) {
        rows = new ArrayList<>();
        rowsByHeading.put(heading, rows);
      }
      for (String pattern : patterns) {
        if (!pattern.isEmpty()) {
          rows.add(new Row(pattern, entry));
        }
      }
    }
  }

  private static String read(String file) {
    try (InputStream in = MemberTable.class.getResourceAsStream(file)) {
      return new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
