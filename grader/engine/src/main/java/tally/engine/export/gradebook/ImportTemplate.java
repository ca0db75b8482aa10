package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An export, cut down to what its site will import.
 *
 * @param english whether the headers are in English
 * @param headRows the header, and the rows under it that are not students
 * @param column the index of the column to fill
 * @param points what that column is out of, where the export says
 * @param feedback the index of the column for comments on that grade, or -1
 */
record ImportTemplate(
    ExportKind site,
    boolean english,
    List<List<String>> headRows,
    List<StudentRow> students,
    int column,
    @Nullable BigDecimal points,
    int feedback) {
  String columnName() {
    return headRows.get(0).get(column);
  }
}
