package tally.engine.export.gradebook;

import java.util.List;
import java.util.Optional;

/**
 * The kinds of gradebook export. They are tried in order, so those with the most distinctive
 * headers come first.
 */
enum ExportKind {
  CANVAS("a Canvas gradebook"),
  BRIGHTSPACE("a Brightspace gradebook"),
  MOODLE_WORKSHEET("a Moodle grading worksheet"),
  MOODLE_GRADES("a Moodle gradebook"),
  BLACKBOARD("a Blackboard gradebook");

  /** A title may have been typed above the header. */
  private static final int MAX_HEADER_ROW = 10;

  /** An export's kind, and its rows from the header down. */
  record Found(ExportKind kind, ExportTable table) {}

  private final String description;

  ExportKind(String description) {
    this.description = description;
  }

  static Optional<Found> find(List<List<String>> rows) {
    for (int header = 0; header < Math.min(rows.size(), MAX_HEADER_ROW); header++) {
      ExportTable table = new ExportTable(rows.get(header), rows.subList(header + 1, rows.size()));
      for (ExportKind kind : values()) {
        if (kind.recognises(table)) {
          return Optional.of(new Found(kind, table));
        }
      }
    }
    return Optional.empty();
  }

  String description() {
    return description;
  }

  /** Whether the ids in this site's downloads are also in this export. */
  boolean sharesIdsWithDownloads() {
    return this != BRIGHTSPACE && this != MOODLE_GRADES;
  }

  /** Whether this is the site's own export, and not a typed list with a header or two in common. */
  boolean isSurely(ExportTable table) {
    return switch (this) {
      case CANVAS -> table.has("Section");
      case BRIGHTSPACE -> true;
      case MOODLE_WORKSHEET -> !table.has("Student");
      case MOODLE_GRADES, BLACKBOARD -> !table.has("Student", "Name");
    };
  }

  private boolean recognises(ExportTable table) {
    return switch (this) {
      case CANVAS -> CanvasExport.recognises(table);
      case MOODLE_WORKSHEET -> MoodleWorksheet.recognises(table);
      case MOODLE_GRADES -> MoodleExport.recognises(table);
      case BRIGHTSPACE -> BrightspaceExport.recognises(table);
      case BLACKBOARD -> BlackboardExport.recognises(table);
    };
  }

  /** The students, with any group and time that a TA added as columns. */
  List<StudentRow> students(ExportTable table) {
    List<StudentRow> students =
        switch (this) {
          case CANVAS -> CanvasExport.students(table);
          case MOODLE_WORKSHEET -> MoodleWorksheet.students(table);
          case MOODLE_GRADES -> MoodleExport.students(table);
          case BRIGHTSPACE -> BrightspaceExport.students(table);
          case BLACKBOARD -> BlackboardExport.students(table);
        };
    int group = table.indexOf("Group");
    int submitted = table.indexOf("Submitted");
    return students.stream()
        .map(
            it ->
                it.with(
                    ExportTable.cell(it.cells(), group), ExportTable.cell(it.cells(), submitted)))
        .toList();
  }

  ImportTemplate read(ExportTable table, String column) {
    return switch (this) {
      case CANVAS -> CanvasExport.read(table, column);
      case MOODLE_WORKSHEET -> MoodleWorksheet.read(table, column);
      case MOODLE_GRADES -> MoodleExport.read(table, column);
      case BRIGHTSPACE -> BrightspaceExport.read(table, column);
      case BLACKBOARD -> BlackboardExport.read(table, column);
    };
  }
}
