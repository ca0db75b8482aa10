package tally.engine.export.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import tally.engine.text.CsvSheet;

/** Shorthand for filling an export that is given as text. */
final class Exports {
  private Exports() {}

  /** A score out of 10. */
  static Grade grade(String id, String lmsId, String score) {
    return new Grade(
        id, lmsId, new BigDecimal(score), BigDecimal.TEN, false, List.of(), null, false, List.of());
  }

  static FilledGradebook fill(String export, String column, Grade... grades) {
    return fill(export.getBytes(UTF_8), column, grades);
  }

  static FilledGradebook fill(byte[] export, String column, Grade... grades) {
    return Gradebook.fill(CsvSheet.read("export.csv", export, null), column, List.of(grades));
  }

  static String text(FilledGradebook filled) {
    return new String(filled.bytes(), UTF_8);
  }
}
