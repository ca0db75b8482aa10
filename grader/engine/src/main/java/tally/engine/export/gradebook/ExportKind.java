package tally.engine.export.gradebook;

/** The kinds of export, those with the more telling headers first. */
enum ExportKind {
  CANVAS("a Canvas gradebook"),
  BRIGHTSPACE("a Brightspace gradebook"),
  MOODLE_WORKSHEET("a Moodle grading worksheet"),
  MOODLE_GRADES("a Moodle gradebook"),
  BLACKBOARD("a Blackboard gradebook");

  private final String description;

  ExportKind(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Whether the ids in this site's downloads are also in this export. */
  boolean sharesIdsWithDownloads() {
    return this != BRIGHTSPACE && this != MOODLE_GRADES;
  }

  boolean recognises(ExportTable table) {
    return switch (this) {
      case CANVAS -> CanvasExport.recognises(table);
      case MOODLE_WORKSHEET -> MoodleWorksheet.recognises(table);
      case MOODLE_GRADES -> MoodleExport.recognises(table);
      case BRIGHTSPACE -> BrightspaceExport.recognises(table);
      case BLACKBOARD -> BlackboardExport.recognises(table);
    };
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
