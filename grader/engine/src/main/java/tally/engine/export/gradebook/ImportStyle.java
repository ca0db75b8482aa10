package tally.engine.export.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import tally.engine.text.CsvSheet;
import tally.engine.text.Encoding;

/**
 * How the file to import is saved. It is the export's own style where the site's importer takes
 * that, but a spreadsheet may have saved the export again in a way that the site does not.
 *
 * @param saved the encoding, separator and line ends to write
 * @param change what differs from the export, for the summary; empty when nothing does
 */
record ImportStyle(CsvSheet saved, char decimalMark, boolean mendsDecimals, String change) {
  static ImportStyle of(CsvSheet export, ImportTemplate template) {
    ExportKind site = template.site();
    char separator = export.separator();
    boolean takesSeparator =
        separator == ','
            || (separator == ';' && site == ExportKind.CANVAS)
            || (separator == '\t' && site == ExportKind.BLACKBOARD);
    Encoding encoding = export.encoding();
    // Blackboard's own tab-separated download is marked UTF-16.
    boolean takesEncoding =
        encoding.charset().equals(UTF_8)
            || (site == ExportKind.BLACKBOARD
                && separator == '\t'
                && encoding.marked()
                && encoding.charset().equals(StandardCharsets.UTF_16LE));
    CsvSheet saved =
        export.savedAs(
            takesEncoding ? encoding : new Encoding(UTF_8, false),
            takesSeparator ? separator : ',',
            export.lineEnd().equals("\r") ? "\r\n" : export.lineEnd());
    // Canvas reads either mark. The others read the mark of the language that the headers are in.
    char mark = DecimalStyle.markOf(export.rows(), separator);
    boolean mends =
        mark == ',' && separator != ',' && site != ExportKind.CANVAS && template.english();
    List<String> changes = new ArrayList<>();
    if (!takesEncoding) {
      changes.add("in UTF-8");
    }
    if (!takesSeparator) {
      changes.add("with commas between cells");
    }
    if (mends) {
      changes.add("with decimal points");
    }
    return new ImportStyle(saved, mends ? '.' : mark, mends, String.join(", ", changes));
  }

  byte[] write(List<List<String>> rows) {
    return saved.write(
        mendsDecimals
            ? rows.stream().map(row -> row.stream().map(DecimalStyle::withPoint).toList()).toList()
            : rows);
  }
}
