package tally.engine.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import tally.engine.javasource.CodeLexer;
import tally.engine.model.SameWork;
import tally.engine.text.Alignment;
import tally.protocol.source.TextFile;

/** Two solutions, line against line. Lines that differ only in their names stand in one row. */
record SideBySide(SameWork.Copy left, SameWork.Copy right, List<SideBySide.Row> rows) {
  /**
   * Comparing takes quadratic time, so a longer solution is cut, and a longer line marked whole.
   */
  private static final int MOST_LINES = 1500;

  private static final int LONGEST_LINE = 400;
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
  private static final Pattern PIECE = Pattern.compile("\\s*([\\p{L}\\p{N}_$]+|\\S)");

  /** A stretch of a line, and whether the other side lacks it. */
  record Piece(String text, boolean differs) {}

  /** One side of a row. A file's name has no number. */
  record Cell(String number, List<Piece> pieces) {
    boolean isHeading() {
      return number.isEmpty() && !pieces.isEmpty();
    }
  }

  record Row(Cell left, Cell right) {}

  private record Line(String number, String text) {
    /** The line without its layout, its names and a comment at its end. */
    String shape() {
      String code = CodeLexer.withoutComments(text);
      return number.isEmpty()
          ? "file"
          : WORD.matcher(code.isBlank() ? text : code)
              .replaceAll(word -> SourceVersion.isKeyword(word.group()) ? "$0" : "#")
              .replaceAll("\\s", "");
    }

    List<String> pieces() {
      return text.length() > LONGEST_LINE
          ? List.of(text)
          : PIECE.matcher(text).results().map(MatchResult::group).toList();
    }
  }

  static SideBySide of(SameWork.Copy left, SameWork.Copy right) {
    List<Line> one = linesOf(left);
    List<Line> other = linesOf(right);
    List<Row> rows = new ArrayList<>();
    for (Alignment stretch :
        Alignment.of(
            one.stream().map(Line::shape).toList(), other.stream().map(Line::shape).toList())) {
      for (int i = 0; i < Math.max(stretch.leftSize(), stretch.rightSize()); i++) {
        rows.add(
            row(
                i < stretch.leftSize() ? one.get(stretch.leftStart() + i) : new Line("", ""),
                i < stretch.rightSize() ? other.get(stretch.rightStart() + i) : new Line("", "")));
      }
    }
    return new SideBySide(left, right, rows);
  }

  private static List<Line> linesOf(SameWork.Copy copy) {
    List<Line> lines = new ArrayList<>();
    for (TextFile file : copy.result().sources()) {
      lines.add(new Line("", file.path()));
      List<String> texts = file.text().lines().toList();
      IntStream.range(0, texts.size())
          .forEach(i -> lines.add(new Line(String.valueOf(i + 1), texts.get(i))));
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.add(new Line("", "The rest is in graded-sources."));
    }
    return lines;
  }

  private static Row row(Line left, Line right) {
    List<String> one = left.pieces();
    List<String> other = right.pieces();
    List<Piece> leftPieces = new ArrayList<>();
    List<Piece> rightPieces = new ArrayList<>();
    for (Alignment stretch :
        Alignment.of(
            one.stream().map(String::strip).toList(), other.stream().map(String::strip).toList())) {
      add(
          one.subList(stretch.leftStart(), stretch.leftStart() + stretch.leftSize()),
          !stretch.same(),
          leftPieces);
      add(
          other.subList(stretch.rightStart(), stretch.rightStart() + stretch.rightSize()),
          !stretch.same(),
          rightPieces);
    }
    return new Row(new Cell(left.number(), leftPieces), new Cell(right.number(), rightPieces));
  }

  /** The space before a difference is no part of it. */
  private static void add(List<String> words, boolean differs, List<Piece> pieces) {
    String text = String.join("", words);
    int indent = differs ? text.length() - text.stripLeading().length() : text.length();
    if (indent > 0) {
      pieces.add(new Piece(text.substring(0, indent), false));
    }
    if (indent < text.length()) {
      pieces.add(new Piece(text.substring(indent), true));
    }
  }
}
