package tally.engine.export.gradebook;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tally.protocol.util.UsageException;

/** Brightspace's export. Its import takes only the ids, the items and the end-of-line column. */
final class BrightspaceExport {
  private static final String END = "End-of-Line Indicator";
  private static final Pattern ITEM =
      Pattern.compile("(?is)(.+) (Points Grade|Grade Symbol|Text Grade)( <.*>)?");
  private static final Pattern MAX_POINTS =
      Pattern.compile("(?i)MaxPoints:\\s*(\\d+(?:[.,]\\d+)*)");

  private BrightspaceExport() {}

  static boolean recognises(ExportTable table) {
    return table.has("OrgDefinedId", END)
        || (table.has("Username")
            && table.header().stream().anyMatch(name -> name.contains(" Points Grade")));
  }

  static ImportTemplate read(ExportTable table, String wanted) {
    List<String> header = table.header();
    if (!table.has("OrgDefinedId", "Username")) {
      throw new UsageException(
          "Brightspace needs OrgDefinedId or Username. Export again with one.");
    }
    String bare = wanted.replaceFirst("(?i) Points Grade$", "");
    int column =
        table.column(
            bare, i -> item(header.get(i)).matches(), title -> item(title).replaceFirst("$1"));
    if (NameMatching.plain(header.get(column)).matches(".* grade symbol( <.*>)?")) {
      throw new UsageException(
          "\"" + header.get(column) + "\" takes symbols. Tally writes points only.");
    }
    List<Integer> kept = new ArrayList<>();
    IntStream.of(table.indexOf("OrgDefinedId"), table.indexOf("Username"))
        .filter(i -> i >= 0)
        .sorted()
        .forEach(kept::add);
    IntStream.range(0, header.size()).filter(i -> item(header.get(i)).matches()).forEach(kept::add);
    List<StudentRow> students =
        students(table).stream().map(it -> it.cutTo(cut(it.cells(), kept, "#"))).toList();
    Matcher points = MAX_POINTS.matcher(header.get(column));
    return new ImportTemplate(
        ExportKind.BRIGHTSPACE,
        true,
        List.of(cut(header, kept, END)),
        students,
        kept.indexOf(column),
        points.find() ? DecimalStyle.points(points.group(1)) : null,
        -1);
  }

  static List<StudentRow> students(ExportTable table) {
    List<StudentRow> students = new ArrayList<>();
    for (List<String> row : table.rows()) {
      String name = String.join(" ", table.cells(row, "First Name", "Last Name"));
      List<String> keys = table.cells(row, "OrgDefinedId", "Username", "Email");
      students.add(StudentRow.of(row, name, "", keys));
    }
    return students;
  }

  private static Matcher item(String header) {
    return ITEM.matcher(NameMatching.trimmed(header));
  }

  private static List<String> cut(List<String> row, List<Integer> kept, String end) {
    List<String> cells = new ArrayList<>(kept.stream().map(row::get).toList());
    cells.add(end);
    return cells;
  }
}
