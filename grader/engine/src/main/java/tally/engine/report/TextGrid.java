package tally.engine.report;

import java.util.ArrayList;
import java.util.List;
import tally.engine.report.ConsoleStyle.Ink;

/** Columns of text for a console: the first to the left, the others to the right. */
final class TextGrid {
  private static final int GAP = 2;
  private static final int ROWS_UNDER_A_HEADING = 40;

  record Cell(String text, Ink ink) {
    Cell(String text) {
      this(text, Ink.NONE);
    }
  }

  /** Its first cell is the heading. */
  record Column(List<Cell> cells, int width) {
    static Column of(String heading, List<Cell> body) {
      List<Cell> cells = new ArrayList<>();
      cells.add(new Cell(heading, Ink.BOLD));
      cells.addAll(body);
      return new Column(
          cells, cells.stream().mapToInt(cell -> TextGrid.width(cell.text())).max().orElse(0));
    }
  }

  private TextGrid() {}

  static String render(List<Column> columns, ConsoleStyle style) {
    StringBuilder out = new StringBuilder();
    int rows = columns.get(0).cells().size();
    for (int row = 0; row < rows; row++) {
      if (row > 1 && row % ROWS_UNDER_A_HEADING == 1 && rows - row > ROWS_UNDER_A_HEADING / 4) {
        out.append('\n').append(row(columns, 0, style));
      }
      out.append(row(columns, row, style));
    }
    return out.toString();
  }

  private static String row(List<Column> columns, int row, ConsoleStyle style) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < columns.size(); i++) {
      Cell cell = columns.get(i).cells().get(row);
      String padding = " ".repeat(columns.get(i).width() - width(cell.text()));
      String text = style.paint(cell.ink(), cell.text());
      line.append(i == 0 ? text + padding : " ".repeat(GAP) + padding + text);
    }
    return line.toString().stripTrailing() + "\n";
  }

  static int width(List<Column> columns) {
    return columns.stream().mapToInt(column -> column.width() + GAP).sum() - GAP;
  }

  /** The cells that a console gives to text: none to an accent, two to an East Asian letter. */
  static int width(String text) {
    return text.codePoints().map(TextGrid::width).sum();
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
