package tally.engine.export.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import tally.engine.text.Sheet;

/** Shorthand for filling an export that is given as text. */
final class Exports {
  private Exports() {}

  /** A score out of 10. */
  static Grade grade(String id, String lmsId, String score) {
    return new Grade(id, lmsId, new BigDecimal(score), BigDecimal.TEN, false, List.of());
  }

  static Filled fill(String export, String column, Grade... grades) {
    return fill(export.getBytes(UTF_8), column, grades);
  }

  static Filled fill(byte[] export, String column, Grade... grades) {
    return Gradebook.fill(Sheet.read("export.csv", export, null), column, List.of(grades));
  }

  static String text(Filled filled) {
    return new String(filled.bytes(), UTF_8);
  }
}
